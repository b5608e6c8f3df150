package org.mapremix.generator.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.nn.Lesson;

/**
 * Training as far as it has come, kept in a file so that it can go on after an interruption.
 *
 * <p>The public fields are the file's JSON document.
 */
final class Checkpoint {
  private static final int FORMAT = 1;
  private static final String LEARNER = "learner-";

  /**
   * @param done share of the lesson that was over, 0 to 1
   */
  record Point(double done, double loss, double heldOutLoss) {}

  public int format = FORMAT;

  /** Tells the regions and the base that this training is for from others. */
  public String subject;

  /** The figures of the lessons that are over. */
  public Map<String, Map<String, Double>> figures = new TreeMap<>();

  public Map<String, List<Point>> curves = new LinkedHashMap<>();

  /** Share of the lesson in progress that is over. */
  public double done;

  private final Map<String, float[]> arrays = new TreeMap<>();

  /**
   * The checkpoint in {@code file} if there is one for this subject, else a start from {@code
   * weights}.
   */
  static Checkpoint open(
      Path file, String subject, Map<String, float[]> weights, Progress progress) {
    if (Files.exists(file)) {
      Checkpoint found = read(file);
      if (found.format != FORMAT || !subject.equals(found.subject)) {
        throw BadInputException.of(
            file,
            "is a checkpoint of other regions, layers or base; delete it, or choose another --out");
      }
      progress.note("Resuming from " + file);
      return found;
    }
    Checkpoint start = new Checkpoint();
    start.subject = subject;
    start.arrays.putAll(weights);
    return start;
  }

  /** Where the checkpoint of a training that ends in {@code result} is kept. */
  static Path beside(Path result) {
    return result.resolveSibling(result.getFileName() + ".checkpoint");
  }

  /** The part of a subject that tells these regions from others. */
  static String subject(List<GeoMap> regions) {
    return regions.stream()
        .map(
            region ->
                " "
                    + Arrays.hashCode(region.height().values())
                    + "/"
                    + region.features().roads().size())
        .collect(Collectors.joining());
  }

  /** What the checkpoint in {@code file} is for, if there is one. */
  static Optional<String> subjectOf(Path file) {
    return Files.exists(file) ? Optional.ofNullable(read(file).subject) : Optional.empty();
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Checkpoint read(Path file) {
    try {
      Archive archive = Archive.read(Files.readAllBytes(file));
      Checkpoint found = Archive.JSON.treeToValue(archive.document(), Checkpoint.class);
      found.arrays.putAll(archive.arrays());
      return found;
    } catch (IOException e) {
      throw BadInputException.of(file, "the checkpoint is damaged; delete it to start again", e);
    }
  }

  /** The networks as the finished lessons left them. */
  Map<String, float[]> weights() {
    Map<String, float[]> weights = new TreeMap<>(arrays);
    weights.keySet().removeIf(name -> name.startsWith(LEARNER));
    return weights;
  }

  /** Puts a lesson back where it was when {@link #note} last saw it, if it did. */
  void restore(Lesson lesson) {
    lesson
        .learners()
        .forEach(
            (name, learner) ->
                Optional.ofNullable(arrays.get(LEARNER + name)).ifPresent(learner::restore));
  }

  void note(Lesson lesson, double share) {
    lesson.learners().forEach((name, learner) -> arrays.put(LEARNER + name, learner.state()));
    done = share;
  }

  /** Adds an array to the {@link #weights}. */
  void keep(String name, float[] array) {
    arrays.put(name, array.clone());
  }

  void finish(String name, Lesson lesson, Map<String, Double> scores) {
    arrays.keySet().removeIf(key -> key.startsWith(LEARNER));
    lesson.learners().forEach((network, learner) -> arrays.put(network, learner.averagedWeights()));
    figures.put(name, scores);
    done = 0;
  }

  void write(Path file) {
    new Archive(Archive.JSON.valueToTree(this), arrays).write(file);
  }
}
