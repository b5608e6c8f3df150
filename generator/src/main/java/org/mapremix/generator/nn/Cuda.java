package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds out, before ND4J starts, whether it can use a GPU. ND4J itself looks only for a device and
 * cuBLAS, and cannot turn to the processor once it has chosen.
 */
final class Cuda {
  // Values of CUDA's enums cudaDeviceAttr and libraryPropertyType.
  private static final int CAPABILITY_MAJOR = 75;
  private static final int CAPABILITY_MINOR = 76;
  private static final int VERSION_MAJOR = 0;
  private static final int VERSION_MINOR = 1;

  /** CUDA's C functions, which only a build with {@code -Pcuda} can call. */
  interface Bindings {
    /** Whether the build has ND4J's kernels for this platform, in the variant so named. */
    boolean hasKernels(String extension);

    /**
     * The number that a function writes through its one pointer, for which {@code null} stands.
     *
     * @throws Failure if its library cannot be loaded, or it returns an error
     */
    int ask(String library, String function, Integer... arguments) throws Failure;

    void loadKernels(String extension) throws Failure;
  }

  /** Says in plain words what does not work. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private interface Check {
    String find() throws Failure;
  }

  static final String CUDNN = "-cudnn";

  private final Bindings bindings;
  private final Map<String, String> findings = new LinkedHashMap<>();
  private final List<String> obstacles = new ArrayList<>();
  private boolean cudnn;

  Cuda(Bindings bindings, boolean cudnnWanted) {
    this.bindings = bindings;
    if (!bindings.hasKernels("")) {
      obstacles.add("CUDA is not in this build, which takes -Pcuda");
      return;
    }
    // The runtime needs the driver, cuBLAS needs the runtime, and the rest need cuBLAS.
    if (!require("CUDA runtime", this::runtime)) {
      return;
    }
    require("GPUs", this::devices);
    if (!require("cuBLAS", () -> version("cublas"))) {
      return;
    }
    require("cuSOLVER", () -> version("cusolver"));
    findings.put("cuDNN", cudnnWanted ? findCudnn() : "turned off");
    if (obstacles.isEmpty()) {
      require("CUDA kernels", this::kernels);
    }
  }

  /** Why no GPU can be used; empty if one can. */
  Optional<String> missing() {
    return obstacles.stream().findFirst();
  }

  boolean usesCudnn() {
    return cudnn;
  }

  /** What was looked for, and what was found. */
  Map<String, String> findings() {
    return findings;
  }

  private boolean require(String what, Check check) {
    try {
      findings.put(what, check.find());
      return true;
    } catch (Failure e) {
      findings.put(what, e.getMessage());
      obstacles.add("CUDA is missing: " + what + ": " + e.getMessage());
      return false;
    }
  }

  private String runtime() throws Failure {
    int runtime = bindings.ask("cudart", "cudaRuntimeGetVersion", (Integer) null);
    int driver = bindings.ask("cudart", "cudaDriverGetVersion", (Integer) null);
    return dotted(runtime) + ", on a driver for CUDA " + dotted(driver);
  }

  private static String dotted(int version) {
    return version / 1000 + "." + version % 1000 / 10;
  }

  /** ND4J deals its threads out to all devices, so each must be one that it has kernels for. */
  private String devices() throws Failure {
    int count = bindings.ask("cudart", "cudaGetDeviceCount", (Integer) null);
    if (count == 0) {
      throw new Failure("the driver sees none", null);
    }
    List<String> capabilities = new ArrayList<>();
    for (int device = 0; device < count; device++) {
      int major = bindings.ask("cudart", "cudaDeviceGetAttribute", null, CAPABILITY_MAJOR, device);
      int minor = bindings.ask("cudart", "cudaDeviceGetAttribute", null, CAPABILITY_MINOR, device);
      if (!hasKernelsFor(major, minor)) {
        throw new Failure(
            "number %s has compute capability %s.%s, and ND4J has kernels for 3.7 to 8.9 only"
                .formatted(device, major, minor),
            null);
      }
      capabilities.add(major + "." + minor);
    }
    return count + ", of compute capability " + String.join(" and ", capabilities);
  }

  /** ND4J 1.0.0-M2.1 holds machine code for these, and no PTX to compile for later ones. */
  private static boolean hasKernelsFor(int major, int minor) {
    return (major == 3 && minor == 7) || (major >= 5 && major <= 8);
  }

  private String version(String library) throws Failure {
    return bindings.ask(library, library + "GetProperty", VERSION_MAJOR, null)
        + "."
        + bindings.ask(library, library + "GetProperty", VERSION_MINOR, null);
  }

  private String findCudnn() {
    if (!bindings.hasKernels(CUDNN)) {
      return "this build has no kernels that use it";
    }
    try {
      String version = version("cudnn");
      cudnn = true;
      return version;
    } catch (Failure e) {
      return e.getMessage();
    }
  }

  private String kernels() throws Failure {
    bindings.loadKernels(cudnn ? CUDNN : "");
    return cudnn ? "ND4J's, with cuDNN" : "ND4J's, without cuDNN";
  }
}
