package org.mapremix.generator.landform;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.mapremix.core.Internal;
import org.mapremix.generator.archive.Archive;

/**
 * A flow network that the built-in styles share, and that any style without one borrows.
 *
 * @param attribution credits for the data behind the weights
 */
@Internal
public record SharedLandforms(Tier tier, List<String> attribution, Map<String, float[]> weights) {
  private static final int FORMAT = 1;

  /**
   * The relief and the dissection, in metres, of the built-in style on each axis of the style
   * vector: alpine, desert, hills, himalaya, island and lowland. A test holds them to those
   * styles'.
   */
  private static final double[][] AXES = {
    {1962, 151}, {1105, 58}, {622, 37}, {3481, 161}, {1876, 74}, {146, 7.6}
  };

  private static final int HILLS = 2;

  private static final Map<Tier, SharedLandforms> BUILT_IN = new ConcurrentHashMap<>();

  public static SharedLandforms builtIn(Tier tier) {
    return BUILT_IN.computeIfAbsent(tier, SharedLandforms::read);
  }

  private static SharedLandforms read(Tier tier) {
    String name = "/styles/shared." + tier.unet();
    try (InputStream in = SharedLandforms.class.getResourceAsStream(name)) {
      Archive archive = Archive.read(Objects.requireNonNull(in, name).readAllBytes());
      archive.requireFormat(FORMAT);
      return new SharedLandforms(
          tier,
          StreamSupport.stream(archive.document().path("attribution").spliterator(), false)
              .map(credit -> credit.asText())
              .toList(),
          archive.arrays());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The network as it draws for the built-in style whose land is most like this. */
  public LandformModel nearest(double relief, double dissection) {
    int axis =
        IntStream.range(0, AXES.length)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i ->
                        Math.hypot(
                            Math.log(relief / AXES[i][0]),
                            Math.log(Math.max(1, dissection) / AXES[i][1]))))
            .orElseThrow();
    return drawing(axis);
  }

  public LandformModel ofHills() {
    return drawing(HILLS);
  }

  private LandformModel drawing(int axis) {
    return new LandformModel(
        tier, weights.get(tier.unet()), weights.get(tier.perceptron()), LandformModel.axis(axis));
  }

  public void write(Path file) {
    new Archive(
            Archive.JSON.valueToTree(
                new TreeMap<>(Map.of("format", FORMAT, "attribution", attribution))),
            weights)
        .write(file);
  }
}
