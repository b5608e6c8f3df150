package org.mapremix.cli;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.nn.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mapremix doctor}: says what the networks will run on, and why. */
@Command(
    name = "doctor",
    description = {
      "Shows what this machine offers, whether the networks run on its processor or a GPU, and why. Then tries a small network, and fails if its answer is wrong.",
      "MAPREMIX_DEVICE may be auto, cpu, cuda or cpu-as-gpu. MAPREMIX_CUDNN=off leaves cuDNN out."
    },
    footer = {"", "Example:", "  MAPREMIX_DEVICE=cuda mapremix doctor"})
final class DoctorCommand implements Callable<Integer> {
  private static final Path DRIVER = Path.of("/proc/driver/nvidia/version");

  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    Runtime runtime = Runtime.getRuntime();
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    say("Java", Runtime.version() + ", by " + System.getProperty("java.vendor"));
    say("system", System.getProperty("os.name") + " on " + System.getProperty("os.arch"));
    say("cores", runtime.availableProcessors());
    say("memory", gigabytes(memory) + "; the heap may take " + gigabytes(runtime.maxMemory()));
    say("NVIDIA driver", driver());
    Backend.findings().forEach(this::say);
    try {
      say("device", Backend.device());
      say("natives", Backend.library());
      double error = Trial.error();
      boolean right = error < Trial.TOLERANCE;
      say(
          "trial",
          String.format(Locale.ROOT, "%s, %.1e from plain Java", right ? "right" : "WRONG", error));
      return right ? 0 : 1;
    } catch (LinkageError | RuntimeException e) {
      say("trial", "FAILED: " + ExceptionUtils.getRootCauseMessage(e));
      return 1;
    }
  }

  /** Linux names its driver whether or not this build can use it. */
  private static String driver() {
    if (!System.getProperty("os.name").equals("Linux")) {
      return "not looked for on this system";
    }
    try {
      return Files.readString(DRIVER).lines().findFirst().orElse("").replaceAll("\\s+", " ");
    } catch (IOException e) {
      return "none listed in " + DRIVER;
    }
  }

  private static String gigabytes(long bytes) {
    return String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }

  private void say(String what, Object found) {
    PrintWriter out = spec.commandLine().getOut();
    out.printf("%-14s %s%n", what, found);
    out.flush();
  }
}
