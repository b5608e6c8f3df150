package org.mapremix.generator.texture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Learner;

/**
 * Trains the two networks of a pix2pix side by side: its broad colours, if a region is large
 * enough, and its pattern, if a region's imagery is fine enough. The loss is that of the last.
 */
public final class TextureLesson implements ModelLesson {
  /** Metres: ground whose heights differ by less is level. */
  private static final double LEVEL = 0.01;

  private final List<ModelLesson> lessons = new ArrayList<>();
  private final Map<String, Learner> learners = new TreeMap<>();

  /**
   * Starts from the networks among {@code start}, or from random weights. If there are none, and
   * the width is the built-in model's, that model lends its pattern, since few regions show every
   * class at every scale, and also its colours if the regions cannot teach any.
   */
  public TextureLesson(
      List<GeoMap> regions,
      Settings settings,
      Map<String, float[]> start,
      SplittableRandom random) {
    ModelFile builtIn = ModelFile.builtIn(Model.PIX2PIX);
    Map<String, float[]> known =
        start.isEmpty() && settings.width() == builtIn.info().settings().width()
            ? builtIn.weights()
            : start;
    boolean fine = regions.stream().anyMatch(Photo::isFine);
    boolean coloured = known.containsKey(ModelFile.GENERATOR);
    List<TextureRegion> pictured =
        regions.stream()
            .filter(region -> !(coloured && showsOnlyPattern(region)))
            .flatMap(region -> TextureRegion.of(region, settings).stream())
            .toList();
    if (pictured.stream().anyMatch(TextureRegion::testable)) {
      lessons.add(new ColourLesson(pictured, settings, start, random));
    } else if (fine && coloured) {
      learners.putAll(ColourLesson.learners(settings, known, random));
    } else {
      throw ColourLesson.tooSmall(settings);
    }
    if (fine) {
      lessons.add(new PatternLesson(regions, settings, known, random));
    }
    lessons.forEach(lesson -> learners.putAll(lesson.learners()));
  }

  /** Broad colours follow the relief, so imagery on level ground would only spoil them. */
  private static boolean showsOnlyPattern(GeoMap region) {
    return Photo.isFine(region) && region.height().max() - region.height().min() < LEVEL;
  }

  @Override
  public double step(double done, SplittableRandom random) {
    double loss = 0;
    for (ModelLesson lesson : lessons) {
      loss = lesson.step(done, random);
    }
    return loss;
  }

  @Override
  public double heldOutLoss() {
    return lessons.get(lessons.size() - 1).heldOutLoss();
  }

  @Override
  public Map<String, Double> figures() {
    Map<String, Double> figures = new TreeMap<>();
    lessons.forEach(lesson -> figures.putAll(lesson.figures()));
    return figures;
  }

  @Override
  public Map<String, Learner> learners() {
    return learners;
  }

  @Override
  public BufferedImage samples() {
    List<BufferedImage> sheets = lessons.stream().map(ModelLesson::samples).toList();
    BufferedImage all =
        new BufferedImage(
            sheets.stream().mapToInt(BufferedImage::getWidth).max().orElseThrow(),
            sheets.stream().mapToInt(BufferedImage::getHeight).sum(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = ContactSheet.blank(all);
    for (BufferedImage sheet : sheets) {
      canvas.drawImage(sheet, 0, 0, null);
      canvas.translate(0, sheet.getHeight());
    }
    canvas.dispose();
    return all;
  }
}
