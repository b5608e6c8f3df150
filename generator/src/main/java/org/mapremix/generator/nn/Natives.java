package org.mapremix.generator.nn;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.nd4j.common.config.ND4JClassLoading;

/** Tells JavaCPP which of ND4J's native libraries to load, and ND4J which back end. */
final class Natives {
  private static final String EXTENSION = "platform.extension";
  private static final String PROPERTY = "org.bytedeco.javacpp." + EXTENSION;
  private static final int VECTOR_LEVEL = vectorLevel();

  /** The variant for this processor, unless the user has named one. */
  static final String FOR_PROCESSOR = System.getProperty(PROPERTY, fastest());

  private Natives() {}

  /** JavaCPP reads the system's properties once, and a look for CUDA has already made it do so. */
  static void choose(String extension) {
    System.setProperty(PROPERTY, extension);
    Loader.loadProperties().setProperty(EXTENSION, extension);
  }

  /**
   * ND4J prefers CUDA unless the variable BACKEND_PRIORITY_CPU says otherwise, and Java cannot set
   * a variable. So this hides the services of CUDA's jar from the loader that ND4J finds them with.
   */
  static void hideCuda() {
    ClassLoader all = ND4JClassLoading.getNd4jClassloader();
    String mark = "nd4j-jcublas.properties";
    URL found = all.getResource(mark);
    if (found == null) {
      return;
    }
    String services = found.toString().replace(mark, "META-INF/services/");
    ND4JClassLoading.setNd4jClassloader(
        new ClassLoader(all) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> resources = Collections.list(super.getResources(name));
            resources.removeIf(url -> url.toString().startsWith(services));
            return Collections.enumeration(resources);
          }
        });
  }

  /** Whether convolution runs on oneDNN, whose fast kernels need AVX2. */
  static boolean convolveFast() {
    return FOR_PROCESSOR.contains("onednn") && VECTOR_LEVEL >= 2;
  }

  /** The variant and the processor's widest vectors, such as {@code -onednn-avx2}. */
  static String describe() {
    return FOR_PROCESSOR + (VECTOR_LEVEL >= 3 ? "-avx512" : VECTOR_LEVEL == 2 ? "-avx2" : "");
  }

  /**
   * oneDNN, which makes convolution some 50 times faster, is built for x86 Linux and Windows. It
   * picks its kernels at run time, so one library serves every such processor.
   */
  private static String fastest() {
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    return System.getProperty("os.arch").equals("amd64") && !mac ? "-onednn" : "";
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
