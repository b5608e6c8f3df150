package org.mapremix.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.io.FileUtils;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.style.Styles;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.MapOutput;
import org.nd4j.linalg.api.ops.executioner.OpExecutioner;
import org.nd4j.linalg.factory.Nd4j;

/**
 * Measures how much of a whole map's processor time is spent in ND4J's ops, which is the part that
 * a GPU could take over. MAPREMIX_DEVICE picks the path.
 */
public final class Nd4jShare {
  private static final int RUNS = 3;
  private static final LongAdder OPS = new LongAdder();
  private static final LongAdder NANOS = new LongAdder();

  private Nd4jShare() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (!"1".equals(System.getenv("OMP_NUM_THREADS"))) {
      throw new IllegalStateException("set OMP_NUM_THREADS=1: only an op's own thread is timed");
    }
    System.out.println(Backend.describe());
    // ND4J has a pool of threads beside OpenMP's.
    Nd4j.getEnvironment().setMaxMasterThreads(1);
    Nd4j.getEnvironment().setMaxThreads(1);
    timeOps();
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Recipe recipe = Recipe.of(Styles.builtIn("hills"), 1);
    Path folder = Files.createTempDirectory("nd4j-share");
    System.out.println("\n| run | in all, s | in ND4J, s | share | ops |\n|---|---|---|---|---|");
    for (int run = 1; run <= RUNS; run++) {
      long start = system.getProcessCpuTime();
      Sketch sketch = SketchReader.read(MapBenchmark.SKETCH, Optional.empty(), Progress.SILENT);
      GeoMap map =
          MapGenerator.generate(sketch, Frame.of(Frame.DEFAULT_SIZE), recipe, Progress.SILENT);
      MapOutput.write(map, folder.resolve("map"), true);
      double all = (system.getProcessCpuTime() - start) / 1e9;
      double inside = NANOS.sumThenReset() / 1e9;
      System.out.println(
          Row.format(
              "| %d | %.1f | %.1f | %.0f%% | %d |",
              run, all, inside, 100 * inside / all, OPS.sumThenReset()));
    }
    FileUtils.deleteDirectory(folder.toFile());
  }

  /** ND4J's own profiler goes by the clock on the wall, which other programs would disturb. */
  private static void timeOps() throws ReflectiveOperationException {
    OpExecutioner real = Nd4j.getExecutioner();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Field installed = Nd4j.class.getDeclaredField("OP_EXECUTIONER_INSTANCE");
    installed.setAccessible(true);
    installed.set(
        null,
        Proxy.newProxyInstance(
            Nd4jShare.class.getClassLoader(),
            new Class<?>[] {OpExecutioner.class},
            (proxy, method, values) -> {
              if (!method.getName().startsWith("exec")) {
                return method.invoke(real, values);
              }
              long start = threads.getCurrentThreadCpuTime();
              Object result = method.invoke(real, values);
              NANOS.add(threads.getCurrentThreadCpuTime() - start);
              OPS.increment();
              return result;
            }));
  }
}
