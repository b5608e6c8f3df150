package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;
import org.nd4j.linalg.api.concurrency.AffinityManager;
import org.nd4j.linalg.factory.Nd4j;

/** Runs work on the plain path and on the one that a GPU takes, to compare them. */
public final class BothPaths {
  /** The root mean square of a difference, as a share of that of the values. */
  private static final double ROUNDING = 1e-4;

  private static final Set<String> COPIES = Set.of("ensureLocation", "tagLocation");
  private static final Set<String> PASSES = Set.of("forward", "backward");

  private BothPaths() {}

  /** {@code copyingWhenPlain} names the layers that leave ND4J on the plain path. */
  record Results<T>(T plain, T device, Set<String> copyingWhenPlain) {}

  /** Fails if, on the device's path, a layer moves an array to or from the host. */
  static <T> Results<T> of(Supplier<T> work) {
    Set<String> copying = ConcurrentHashMap.newKeySet();
    T device = Backend.onPath(true, () -> watching(work, copying));
    assertThat(copying).as("layers that copy to or from the host").isEmpty();
    return new Results<>(Backend.onPath(false, () -> watching(work, copying)), device, copying);
  }

  public static void assertAgree(Blueprint blueprint, Shape input) {
    assertAgree(() -> new Network(blueprint, input));
  }

  /** Compares the output and the gradients, for random weights. Closes the networks. */
  public static void assertAgree(Supplier<Network> networks) {
    Results<Map<String, float[]>> found = of(() -> passes(networks));
    found.plain.forEach(
        (what, plain) -> {
          // The plain StyleGAN of any size leaves the gradient at its input at 0.
          if (!what.equals("gradient at the input") || size(plain) > 0) {
            assertThat(difference(plain, found.device.get(what))).as(what).isLessThan(ROUNDING);
          }
        });
  }

  /** Compares what a pixel-RNN makes with small random weights. */
  public static void assertAgree(PixelRnn rnn, int width, int height, PixelRnn.Model model) {
    float[] weights;
    try (Network network = rnn.network(1)) {
      weights = normal(network.weightCount(), 0.05, new SplittableRandom(1));
    }
    Results<Raster> made = of(() -> rnn.run(weights, width, height, model));
    assertThat(difference(made.plain.values(), made.device.values())).isLessThan(ROUNDING);
  }

  static double difference(float[] plain, float[] device) {
    assertThat(device).hasSameSizeAs(plain);
    double squares =
        IntStream.range(0, plain.length).mapToDouble(i -> Math.pow(plain[i] - device[i], 2)).sum();
    return Math.sqrt(squares) / size(plain);
  }

  private static double size(float[] values) {
    return Math.sqrt(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] * values[i]).sum());
  }

  /** The second of two rounds, so that anything left over from the first shows. */
  private static Map<String, float[]> passes(Supplier<Network> networks) {
    SplittableRandom random = new SplittableRandom(3);
    Map<String, float[]> found = new LinkedHashMap<>();
    try (Network network = networks.get()) {
      for (int round = 0; round < 2; round++) {
        int amounts = network.input().batch() * network.modulationLength();
        network.load(
            Synthesis.add(
                network.initialWeights(random), normal(network.weightCount(), 0.02, random)));
        network.modulate(normal(amounts, 0.3, random));
        found.put("output", network.forward(normal(network.input().length(), 1, random)));
        found.put(
            "gradient at the weights",
            network.backward(normal(network.output().length(), 1, random)));
        found.put("gradient at the input", network.inputGradient());
        if (amounts > 0) {
          found.put("gradient at the modulation", network.modulationGradient());
        }
      }
    }
    return found;
  }

  private static float[] normal(int count, double deviation, SplittableRandom random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) (deviation * random.nextGaussian());
    }
    return values;
  }

  /**
   * Notes each layer that, during a pass, tells ND4J that the host is to read or has written an
   * array. On CUDA these are the calls that copy; ModuleRulesTest sees that there is no other way.
   */
  private static <T> T watching(Supplier<T> work, Set<String> layers) {
    Backend.load();
    AffinityManager real = Nd4j.getAffinityManager();
    StackWalker stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    install(
        Proxy.newProxyInstance(
            BothPaths.class.getClassLoader(),
            new Class<?>[] {AffinityManager.class},
            (proxy, method, arguments) -> {
              if (COPIES.contains(method.getName())
                  && arguments[1] != AffinityManager.Location.DEVICE) {
                stack
                    .walk(frames -> frames.filter(BothPaths::isPass).findFirst())
                    .ifPresent(frame -> layers.add(frame.getDeclaringClass().getSimpleName()));
              }
              return method.invoke(real, arguments);
            }));
    try {
      return work.get();
    } finally {
      install(real);
    }
  }

  private static boolean isPass(StackWalker.StackFrame frame) {
    return Node.class.isAssignableFrom(frame.getDeclaringClass())
        && PASSES.contains(frame.getMethodName());
  }

  private static void install(Object manager) {
    try {
      Field field = Nd4j.class.getDeclaredField("affinityManager");
      field.setAccessible(true);
      field.set(null, manager);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("ND4J keeps its affinity manager elsewhere", e);
    }
  }
}
