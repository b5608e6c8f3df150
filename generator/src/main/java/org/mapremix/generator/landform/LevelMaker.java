package org.mapremix.generator.landform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Courses;
import org.mapremix.generator.drainage.Drainage;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.scene.Dice;

/**
 * Makes one level of landforms in two passes. Water is routed over a quick draft, and the land is
 * then sampled again from fresh noise, round the draft's streams and crests.
 */
final class LevelMaker {
  private static final int DRAFT_STEPS = (int) K.d("draftSteps", 6);
  private static final int STEPS = (int) K.d("steps", 14);

  /** Cells beyond which shapes are held to the paint. */
  private static final double BROAD = K.d("broad", 6);

  record Made(Raster height) {}

  private final Level level;
  private final Wishes wishes;
  private final Dice dice;
  private final int width;
  private final int height;
  private int stepsDone;

  LevelMaker(Level level, Wishes wishes, Dice dice) {
    this.level = level;
    this.wishes = wishes;
    this.dice = dice;
    width = FlowNetwork.aligned(level.width());
    height = FlowNetwork.aligned(level.height());
  }

  Made fromPaint(LandformModel model, Raster paint, Progress progress) {
    Raster sea = cellsTo(wishes.waters().sea()).map(cells -> cells < 0 ? 1 : 0);
    Guidance guidance = Guidance.of(padded(paint), sea, level.cell(), Guidance.PAINT);
    return make(model, guidance, paint, wishes.ruggedness(), progress);
  }

  Made fromCoarser(LandformModel model, Raster coarser, double blur, Progress progress) {
    Raster sea =
        padded(
            wishes.waters().impose(level, coarser.copy()).water().where(kind -> kind == Water.SEA));
    Guidance guidance = Guidance.of(Filters.blur(padded(coarser), blur), sea, level.cell(), blur);
    return make(
        model,
        guidance,
        coarser,
        Math.pow(wishes.ruggedness(), 0.3) * K.d("fineGain", 1),
        progress);
  }

  private Made make(
      LandformModel model, Guidance guidance, Raster start, double ruggedness, Progress progress) {
    boolean paint = guidance.blur() == Guidance.PAINT;
    String p = paint ? "C" : "F";
    Runnable afterStep =
        () -> progress.update("landforms", ++stepsDone / (double) (DRAFT_STEPS + STEPS));
    try (FlowSampler sampler = new FlowSampler(model, guidance, ruggedness)) {
      Routed before = new Routed(start, paint ? Double.POSITIVE_INFINITY : Skeleton.RIVER_AREA);
      Raster draft =
          sampler.sample(
              new Skeleton(
                  Optional.empty(),
                  Optional.of(before.rivers()),
                  Optional.empty(),
                  Optional.of(wishedFloors())),
              mending(guidance, before),
              DRAFT_STEPS,
              K.d("autoD" + p, paint ? 1 : 0),
              dice.fork("draft"),
              afterStep);
      Routed routed = new Routed(cropped(draft), K.d("mendArea" + p, 400));
      Raster floors = wishedFloors();
      if (K.d("floor" + p, 0) > 0) {
        floors = floors.combine(routed.floors(guidance, K.d("floor" + p, 0)), Math::max);
      }
      Skeleton skeleton =
          new Skeleton(
              Optional.of(Skeleton.streams(padded(routed.area))),
              Optional.of(Skeleton.rivers(padded(routed.area), Skeleton.RIVER_AREA)),
              K.d("crest" + p, 1) > 0
                  ? Optional.of(
                      Skeleton.crests(
                          Ridges.area(draft, dice)
                              .combine(guidance.sea(), (a, s) -> s > 0.5 ? 0 : a),
                          K.d("crest" + p, 1) * Skeleton.CREST_AREA))
                  : Optional.empty(),
              Optional.of(floors));
      return new Made(
          cropped(
              sampler.sample(
                  skeleton,
                  mending(guidance, routed),
                  STEPS,
                  K.d("auto" + p, paint ? 1 : 0),
                  dice.fork("land"),
                  afterStep)));
    }
  }

  private final class Routed {
    final Drainage drainage;
    final Raster area;
    final Raster land;
    final boolean[] channel;

    Routed(Raster heights, double least) {
      land = heights.copy();
      Courses courses = wishes.waters().impose(level, land);
      drainage = Drainage.of(land, courses, dice.fork("routing"));
      channel = new boolean[land.values().length];
      area = drainage.area().copy();
      for (int i = 0; i < channel.length; i++) {
        boolean sea = courses.water().values()[i] == Water.SEA;
        boolean drawn = courses.forced()[i] != Courses.FREE;
        channel[i] = !sea && (drawn || area.values()[i] >= least);
        area.values()[i] =
            sea
                ? 0
                : drawn
                    ? Math.max(area.values()[i], (float) Skeleton.RIVER_AREA)
                    : area.values()[i];
      }
    }

    Raster rivers() {
      return Skeleton.rivers(
          padded(
              Raster.of(
                  area.width(), area.height(), (x, y) -> channel[y * area.width() + x] ? 1 : 0)),
          1);
    }

    Raster floors(Guidance guidance, double gain) {
      double least = 4e7 / (level.cell() * level.cell()) * K.d("floorArea", 1);
      Raster above = padded(drainage.heightAboveChannel(drainage.breached(land), least));
      return Filters.blur(
          above
              .combine(guidance.scale(), (m, s) -> m < gain * s ? 1 : 0)
              .combine(guidance.sea(), (f, s) -> s > 0.3 ? 0 : f),
          0.8);
    }
  }

  private UnaryOperator<Raster> mending(Guidance guidance, Routed routed) {
    List<UnaryOperator<Raster>> all = new ArrayList<>();
    if (guidance.blur() == Guidance.PAINT) {
      all.add(Mending.broadShapes(guidance.heights(), BROAD));
    }
    UnaryOperator<Raster> rivers = Mending.rivers(routed.drainage, routed.channel);
    all.add(land -> padded(rivers.apply(cropped(land))));
    Raster rise = guidance.scale().map(unit -> K.d("rise", 0.3) * unit);
    if (wishes.waters().lakes().min() < 0) {
      all.add(Mending.lakes(cellsTo(wishes.waters().lakes()), rise));
    }
    if (wishes.waters().sea().min() < 0) {
      all.add(
          Mending.coast(
              cellsTo(wishes.waters().sea()),
              K.d("slack", 0.5) * wishes.waters().slack() / level.cell(),
              rise));
    }
    return Mending.inTurn(all);
  }

  /** Lakes and towns. */
  private Raster wishedFloors() {
    return Filters.blur(
        cellsTo(wishes.waters().lakes())
            .combine(cellsTo(wishes.towns()), (lake, town) -> lake < 0 || town < 1 ? 1 : 0),
        0.8);
  }

  private Raster cellsTo(Raster metres) {
    return padded(level.read(metres)).map(distance -> distance / level.cell());
  }

  private Raster padded(Raster raster) {
    return raster.window(0, 0, width, height);
  }

  private Raster cropped(Raster raster) {
    return raster.window(0, 0, level.width(), level.height());
  }
}
