package org.mapremix.generator.nn;

import java.util.Arrays;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.bytedeco.javacpp.Loader;

/** Calls CUDA through JavaCPP's classes, which find its libraries as they will for ND4J. */
final class CudaBindings implements Cuda.Bindings {
  private static final String KERNELS = "org.nd4j.linalg.jcublas.bindings";

  @Override
  public boolean hasKernels(String extension) {
    String folder = KERNELS.replace('.', '/') + "/" + Loader.Detector.getPlatform() + extension;
    return getClass().getResource("/" + folder + "/" + System.mapLibraryName("jnind4jcuda"))
        != null;
  }

  @Override
  public int ask(String library, String function, Integer... arguments) throws Cuda.Failure {
    int[] answer = {0};
    Class<?>[] types =
        Arrays.stream(arguments)
            .map(argument -> argument == null ? int[].class : int.class)
            .toArray(Class<?>[]::new);
    Object[] values =
        Arrays.stream(arguments).map(argument -> argument == null ? answer : argument).toArray();
    Object status;
    try {
      status =
          Class.forName("org.bytedeco.cuda.global." + library)
              .getMethod(function, types)
              .invoke(null, values);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw unloadable(e);
    }
    if (!status.equals(0)) {
      throw new Cuda.Failure(function + " gives " + error(status), null);
    }
    return answer[0];
  }

  @Override
  public void loadKernels(String extension) throws Cuda.Failure {
    Natives.choose(extension);
    try {
      Class.forName(KERNELS + ".Nd4jCuda");
    } catch (ClassNotFoundException | LinkageError e) {
      throw unloadable(e);
    }
  }

  private static String error(Object status) {
    return "error "
        + status
        + switch ((Integer) status) {
          case 35 -> " (the driver is too old)";
          case 100 -> " (no GPU is visible)";
          default -> "";
        };
  }

  /** The loader's message begins with the path of JavaCPP's own library, which is not at fault. */
  private static Cuda.Failure unloadable(Throwable problem) {
    Throwable cause = ExceptionUtils.getRootCause(problem);
    return new Cuda.Failure(
        String.valueOf(cause.getMessage()).replaceFirst("^.*jni\\w+\\.(so|dll): ", ""), problem);
  }
}
