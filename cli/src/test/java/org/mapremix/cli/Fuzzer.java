package org.mapremix.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Frame;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.ingest.osm.OsmExtract;
import org.mapremix.ingest.osm.OsmSummary;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.rasterize.export.ExportFormat;
import org.mapremix.testing.Damage;
import org.mapremix.testing.SamplePictures;

/**
 * Spoils files of each kind that mapremix parses itself, and uses them as the commands do. Prints a
 * line for each kind, and one that begins with FAULT for each outcome that is neither a result nor
 * a {@link BadInputException}. Takes a scratch folder, the first seed and the number of rounds.
 */
final class Fuzzer {
  /** A style or a model is tried on a whole map, so they get fewer rounds by this factor. */
  private static final int ARCHIVE_COST = 12;

  /** Likewise for a picture, which a changed byte can make huge. */
  private static final int PICTURE_COST = 6;

  /** Likewise for an SVG, which is drawn by a new process. */
  private static final int SVG_COST = 60;

  /** A road, and a lake that the box cuts. */
  private static final String OVERPASS_JSON =
      """
      {"bounds":{"minlon":-0.005,"minlat":-0.005,"maxlon":0.005,"maxlat":0.005},"elements":[
      {"type":"relation","id":1,"tags":{"type":"multipolygon","natural":"water"},"members":[
      {"type":"way","ref":2,"role":"outer","geometry":[{"lat":0.001,"lon":-0.009},
      {"lat":0.002,"lon":-0.001},{"lat":0.004,"lon":-0.002},{"lat":0.003,"lon":-0.009}]}]},
      {"type":"way","id":1,"nodes":[1,2],"tags":{"highway":"primary"}},
      {"type":"node","id":1,"lat":0.001,"lon":0},{"type":"node","id":2,"lat":0,"lon":0.004}]}
      """;

  private static final String[] ODD_VALUES = {
    "null",
    "0",
    "-1",
    "1e30",
    "-1e30",
    "1e-30",
    "2147483647",
    "\"NaN\"",
    "\"x\"",
    "[]",
    "{}",
    "[null]"
  };

  private interface Spoiler {
    byte[] spoil(byte[] sound, long seed) throws IOException;
  }

  private final Path folder;
  private final long first;

  private Fuzzer(Path folder, long first) {
    this.folder = folder;
    this.first = first;
  }

  public static void main(String[] arguments) throws IOException {
    new Fuzzer(Path.of(arguments[0]), Long.parseLong(arguments[1]))
        .run(Integer.parseInt(arguments[2]));
  }

  private void run(int rounds) throws IOException {
    Sketch sketch =
        SketchReader.read(
            Path.of(System.getProperty("mapremix.home"), "examples/valley.png"),
            Optional.empty(),
            Progress.SILENT);
    Style hills = Styles.builtIn("hills");
    GeoMap map = MapGenerator.generate(sketch, Frame.of(48), Recipe.of(hills, 1), Progress.SILENT);
    ExportFormat.named("osm").orElseThrow().write(map, folder, Progress.SILENT);
    Path tiff = folder.resolve("sound.tif");
    GeoTiffWriter.write(
        Raster.of(5, 4, (x, y) -> x * y), new Grid(5, 4, 30, 500_000, 5_000_000, 32632), tiff);
    Consumer<Path> dem = file -> DemReader.read(file).grid().bounds();
    Consumer<Path> picture = file -> SketchReader.read(file, Optional.empty(), Progress.SILENT);
    Consumer<Path> osm =
        file -> {
          OsmSummary.of(file);
          OsmExtract.read(file, new GridProjection(map.grid()).bounds(0)).layers(map.grid());
        };
    byte[] pbf = Files.readAllBytes(folder.resolve("map.osm.pbf"));

    fuzz("a.pbf", pbf, Damage::of, osm, rounds / 4);
    fuzz("unpacked.pbf", PbfFiles.unpacked(pbf), Damage::of, osm, rounds);
    fuzz(
        "a.asc",
        bytes(
            "ncols 3\nnrows 2\nxllcorner 11\nyllcorner 47\ncellsize 0.01\nNODATA_value -9\n1 2 3\n4 -9 6\n"),
        Damage::of,
        dem,
        rounds);
    fuzz("a.tif", Files.readAllBytes(tiff), Damage::of, dem, rounds);
    fuzz(
        "a.xyz",
        bytes("x,y,z\n505,215,1.5\n515,215,2\n505,205,3\n515,205,-4\n"),
        Damage::of,
        dem,
        rounds);
    Path floats = Files.write(folder.resolve("a.flt"), bytes("aaaBbbbBcccBdddB"));
    fuzz(
        "a.hdr",
        bytes(
            "ncols 2\nnrows 2\nulxmap 11\nulymap 47\nxdim 0.01\nydim 0.01\nnbits 32\nnodata -9\n"),
        Damage::of,
        header -> dem.accept(floats),
        rounds);
    fuzz("a.json", bytes(OVERPASS_JSON), Damage::of, osm, rounds);
    fuzz("text.pgm", bytes("P2\n# a\n3 2\n255\n0 10 20\n30 40 50\n"), Damage::of, picture, rounds);
    fuzz("binary.pgm", bytes("P5 3 2 999\nabcdefghijkl"), Damage::of, picture, rounds);
    fuzzPictures(picture, rounds);
    fuzz(
        "a.style",
        resource("/styles/hills.style"),
        Fuzzer::spoilArchive,
        file -> {
          // A remix uses all of a style but its habits of terrain, and takes far less time.
          Recipe recipe = Recipe.of(Style.read(file), 1);
          GeoMap made =
              recipe.style().info().terrain().equals(hills.info().terrain())
                  ? MapGenerator.remix(map, 16, recipe, Progress.SILENT)
                  : MapGenerator.generate(sketch, Frame.of(48), recipe, Progress.SILENT);
          requireFinite(made.height());
        },
        rounds / ARCHIVE_COST);
    fuzz(
        "a.model",
        resource("/models/dcgan.model"),
        Fuzzer::spoilArchive,
        file -> {
          try (Dreamer dreamer = Dreamer.of(ModelFile.read(file))) {
            requireFinite(dreamer.dream(dreamer.latent(1)).height());
          }
        },
        rounds / ARCHIVE_COST);
  }

  private void fuzzPictures(Consumer<Path> picture, int rounds) throws IOException {
    for (String name :
        List.of(
            "lossy.webp",
            "lossless.webp",
            "runs.tga",
            "runs.psd",
            "rle.exr",
            "piz.exr",
            "tiled.exr")) {
      fuzz(name, SamplePictures.bytes(name), Damage::of, picture, rounds / PICTURE_COST);
    }
    fuzz("a.r16", bytes("aabbccbbccddccddee"), Damage::of, picture, rounds / PICTURE_COST);
    fuzz("a.r32", bytes("aaa>bbb>ccc>ddd>"), Damage::of, picture, rounds / PICTURE_COST);
    fuzz(
        "a.svg",
        bytes(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 99 9'><g id='a'>"
                + "<path d='M1 1L80 8' stroke='#00f'/></g><use href='#a' x='9'/></svg>"),
        Damage::of,
        picture,
        rounds / SVG_COST);
  }

  private void fuzz(String name, byte[] sound, Spoiler spoiler, Consumer<Path> use, int rounds)
      throws IOException {
    Path file = Files.write(folder.resolve(name), sound);
    use.accept(file);
    int refused = 0;
    long slowest = 0;
    for (long seed = first; seed < first + rounds; seed++) {
      Files.write(file, spoiler.spoil(sound, seed));
      long start = System.nanoTime();
      try {
        use.accept(file);
      } catch (BadInputException refusal) {
        refused++;
      } catch (RuntimeException | Error fault) {
        System.out.println(
            "FAULT "
                + name
                + " seed "
                + seed
                + ": "
                + fault
                + " "
                + Arrays.stream(fault.getStackTrace()).limit(4).toList());
      }
      slowest = Math.max(slowest, System.nanoTime() - start);
    }
    System.out.println(
        name
            + ": "
            + refused
            + " of "
            + rounds
            + " refused, slowest "
            + slowest / 1_000_000
            + " ms");
  }

  /** Checksums would catch changed bytes, so most changes are made inside a sound zip. */
  private static byte[] spoilArchive(byte[] sound, long seed) throws IOException {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    Archive archive = Archive.read(sound);
    Map<String, float[]> arrays = new TreeMap<>(archive.arrays());
    String name = List.copyOf(arrays.keySet()).get(random.nextInt(arrays.size()));
    float[] weights = arrays.get(name);
    switch (random.nextInt(12)) {
      case 0 -> {
        return Damage.of(sound, seed);
      }
      case 1 -> arrays.remove(name);
      case 2 -> arrays.put(name, Arrays.copyOf(weights, random.nextInt(2 * weights.length)));
      case 3 -> weights[random.nextInt(weights.length)] = Float.intBitsToFloat(random.nextInt());
      default -> spoilValue(archive.document(), random);
    }
    return new Archive(archive.document(), arrays).bytes();
  }

  private static void spoilValue(JsonNode parent, Random random) throws IOException {
    List<String> keys = new ArrayList<>();
    parent.fieldNames().forEachRemaining(keys::add);
    int index = random.nextInt(parent.size());
    JsonNode child = parent.isArray() ? parent.get(index) : parent.get(keys.get(index));
    JsonNode odd = Archive.JSON.readTree(ODD_VALUES[random.nextInt(ODD_VALUES.length)]);
    if (!child.isEmpty() && random.nextInt(5) > 0) {
      spoilValue(child, random);
    } else if (parent instanceof ArrayNode list) {
      list.set(index, odd);
    } else {
      ((ObjectNode) parent).set(keys.get(index), odd);
    }
  }

  private static void requireFinite(Raster height) {
    if (!Double.isFinite(height.mean())) {
      throw new IllegalStateException("heights that are not numbers");
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (var in = Fuzzer.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
