package org.mapremix.generator.nn;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.bytedeco.javacpp.Loader;
import org.mapremix.core.Internal;
import org.nd4j.linalg.api.environment.Nd4jEnvironment;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.factory.Nd4jBackend;

/** Loads ND4J: on a GPU if one can be used, else with the fastest library for the processor. */
public final class Backend {
  private static volatile Choice choice;
  private static volatile boolean devicePath;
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
    if (!chosen().cuda()) {
      Natives.choose(Natives.FOR_PROCESSOR);
      Natives.hideCuda();
    }
    Nd4j.getMemoryManager().togglePeriodicGc(false);
    loaded = true;
  }

  private static synchronized Choice chosen() {
    if (choice == null) {
      // Arenas free their own memory, so JavaCPP need neither cap it nor force collections.
      System.setProperty("org.bytedeco.javacpp.maxbytes", "0");
      System.setProperty("org.bytedeco.javacpp.maxphysicalbytes", "0");
      boolean cpuFirst = Nd4jBackend.BACKEND_PRIORITY_CPU > Nd4jBackend.BACKEND_PRIORITY_GPU;
      choice = Choice.of(System.getenv(), cpuFirst, new CudaBindings());
      devicePath = choice.devicePath();
    }
    return choice;
  }

  /** Loads the back end, and names it and its device. Says why where a GPU is not used. */
  public static String describe() {
    String device = device();
    return choice.cuda()
        ? "CUDA on " + device + (choice.cudnn() ? ", with cuDNN" : ", without cuDNN")
        : "CPU (%s, %s processors); %s"
            .formatted(device, Runtime.getRuntime().availableProcessors(), choice.reason());
  }

  /** {@code cuda} or {@code cpu}. */
  @Internal
  public static String name() {
    return chosen().cuda() ? "cuda" : "cpu";
  }

  /** Loads the back end, and names its GPUs, or the processor's kind and native library. */
  @Internal
  public static String device() {
    load();
    if (!choice.cuda()) {
      return System.getProperty("os.arch") + Natives.describe().replace("-", ", ");
    }
    Map<?, ?> environment = Nd4j.getExecutioner().getEnvironmentInformation();
    return ((List<?>) environment.get(Nd4jEnvironment.CUDA_DEVICE_INFORMATION_KEY))
        .stream()
            .map(gpu -> ((Map<?, ?>) gpu).get(Nd4jEnvironment.CUDA_DEVICE_NAME_KEY).toString())
            .collect(Collectors.joining(", "));
  }

  /** Loads the back end, and names the file of its kernels. */
  @Internal
  public static String library() {
    load();
    String name = choice.cuda() ? "nd4jcuda" : "nd4jcpu";
    return Loader.getLoadedLibraries().values().stream()
        .filter(path -> path.contains(name))
        .min(Comparator.comparingInt(String::length))
        .orElse(name);
  }

  /** What was looked for and found, and then the choice and its reason. Does not start ND4J. */
  @Internal
  public static Map<String, String> findings() {
    Map<String, String> findings = new LinkedHashMap<>(chosen().findings());
    findings.put("back end", name());
    findings.put("reason", choice.reason());
    return findings;
  }

  /** Whether networks keep their arrays in ND4J from the first layer to the last. */
  static boolean staysOnDevice() {
    chosen();
    return devicePath;
  }

  /**
   * Runs {@code work} on the device's path or on the plain one, in all threads, to compare them.
   */
  static <T> T onPath(boolean device, Supplier<T> work) {
    boolean before = staysOnDevice();
    devicePath = device;
    try {
      return work.get();
    } finally {
      devicePath = before;
    }
  }

  /** Whether ND4J's convolution ops run on oneDNN or on a GPU. */
  static boolean convolvesFast() {
    return Natives.convolveFast() || chosen().cuda();
  }
}
