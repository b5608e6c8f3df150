package org.mapremix.generator.nn;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.nd4j.linalg.factory.Nd4j;

/** Loads ND4J with the fastest native library that the processor can run. */
public final class Backend {
  private static final String EXTENSION = "org.bytedeco.javacpp.platform.extension";
  private static boolean loaded;

  private Backend() {}

  /** Hides the seconds that loading takes behind other work. A failure shows at the first use. */
  public static void loadInBackground() {
    Thread loader = new Thread(Backend::load, "back end");
    loader.setUncaughtExceptionHandler((thread, problem) -> {});
    loader.setDaemon(true);
    loader.start();
  }

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (System.getProperty(EXTENSION) == null) {
      System.setProperty(EXTENSION, extension());
    }
    Cuda.avoidIfMissing();
    // Arenas free their own memory, so JavaCPP need neither cap it nor force collections.
    System.setProperty("org.bytedeco.javacpp.maxbytes", "0");
    System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
    Nd4j.getMemoryManager().togglePeriodicGc(false);
    loaded = true;
  }

  /** Loads the back end, and names it and its device. Says why where a GPU is not used. */
  public static String describe() {
    load();
    return Cuda.missing()
        .map(reason -> "CPU (" + processor() + "); " + reason)
        .orElseGet(() -> "CUDA on " + Cuda.devices());
  }

  /** Whether ND4J's convolution ops run on oneDNN or on a GPU. */
  static boolean convolvesFast() {
    return System.getProperty(EXTENSION).contains("onednn") || Cuda.missing().isEmpty();
  }

  private static String processor() {
    return System.getProperty("os.arch")
        + System.getProperty(EXTENSION).replace("-", ", ")
        + ", "
        + Runtime.getRuntime().availableProcessors()
        + " processors";
  }

  /** oneDNN, which makes convolution some 50 times faster, is built for x86 Linux and Windows. */
  private static String extension() {
    String system = System.getProperty("os.name");
    if (!System.getProperty("os.arch").equals("amd64") || system.startsWith("Mac")) {
      return "";
    }
    int level = vectorLevel();
    if (level >= 3 && system.equals("Linux")) {
      return "-onednn-avx512";
    }
    return level >= 2 ? "-onednn-avx2" : "";
  }

  /** 3 for AVX-512, 2 for AVX2, as the JVM found them; 0 if it does not say. */
  private static int vectorLevel() {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null ? 0 : Integer.parseInt(jvm.getVMOption("UseAVX").getValue());
    } catch (IllegalArgumentException unknownOption) {
      return 0;
    }
  }
}
