package org.mapremix.generator.nn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nd4j.linalg.factory.Nd4j;

/** Finds out whether ND4J can use a GPU. Only a build with {@code -Pcuda} has CUDA's classes. */
final class Cuda {
  private static final String RUNTIME = "org.bytedeco.cuda.global.cudart";
  private static final Optional<String> MISSING = probe();

  private Cuda() {}

  /** Why no GPU can be used; empty if one can. */
  static Optional<String> missing() {
    return MISSING;
  }

  /** Must precede ND4J's start, which tries CUDA first and does not survive its absence. */
  static void avoidIfMissing() {
    if (MISSING.isPresent()) {
      System.setProperty("org.nd4j.cpu.priority", "1000");
    }
  }

  /** The names of the GPUs, once ND4J runs on them. */
  static String devices() {
    Object devices =
        Nd4j.getExecutioner().getEnvironmentInformation().get("cuda.devicesInformation");
    return devices instanceof List<?> list
        ? list.stream()
            .map(device -> String.valueOf(((Map<?, ?>) device).get("cuda.deviceName")))
            .collect(Collectors.joining(", "))
        : "an unnamed device";
  }

  private static Optional<String> probe() {
    try {
      int[] devices = {0};
      Object error =
          Class.forName(RUNTIME)
              .getMethod("cudaGetDeviceCount", int[].class)
              .invoke(null, (Object) devices);
      return devices[0] > 0
          ? Optional.empty()
          : Optional.of(
              "CUDA is missing: no NVIDIA driver or GPU answers (CUDA error " + error + ")");
    } catch (ClassNotFoundException e) {
      return Optional.of("CUDA is not in this build, which takes -Pcuda");
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.of("CUDA is missing: the libraries of CUDA 11.6 cannot be loaded");
    }
  }
}
