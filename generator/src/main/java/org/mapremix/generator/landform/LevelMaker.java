package org.mapremix.generator.landform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.Fall;
import org.mapremix.generator.drainage.Hollows;
import org.mapremix.generator.drainage.Level;
import org.mapremix.generator.landform.FlowSampler.Manner;
import org.mapremix.generator.scene.Dice;

/**
 * Makes one level of landforms in passes. Water is routed over a quick draft, and the land is then
 * sampled again from fresh noise, round the draft's streams, crests and valley floors.
 *
 * <p>The settings were chosen by comparing maps with the real land that their paint was made from.
 */
final class LevelMaker {
  private static final int DRAFT_STEPS = 6;
  private static final int STEPS = 14;

  // Round a coarser level the landform network has less to decide, and more steps gain nothing.
  private static final int GUIDED_DRAFT_STEPS = 4;
  private static final int GUIDED_STEPS = 10;

  // See Manner. The fine level is sharp enough without boldness, which would double its cost.
  private static final double COARSE_BOLDNESS = 1.3;
  private static final double FINE_TEMPERATURE = 1.05;

  // Detailed paint has ridges and valleys of its own, so boldness and the depth of cut valleys are
  // divided by its detail to these powers.
  private static final double BOLDNESS_FADE = 2.3;
  private static final double DEPTH_FADE = 1.6;

  // Gentle land is rounder than mountains, so both also shrink with the land's mean grade, from
  // the first number down to the second's share of it.
  private static final double MOUNTAINS = 0.08;
  private static final double LEAST_VIGOUR = 0.4;

  /** Coarse cells beyond which shapes are held to the paint. */
  private static final double BROAD = 5;

  // On a small map one valley is large beside the painted shapes. So, seen through a blur of this
  // share of the side, the land may stray from the paint by the second share of the paint's own
  // deviation, or by the third of a cell where the paint is all one grey.
  private static final double GLANCE = 0.025;
  private static final double STRAY = 0.3;
  private static final double LEAST_STRAY = 0.03;

  /**
   * Share of the first draft's relief that its water feels. More, and valleys follow the paint's
   * bands; none, and they run down its slopes in straight rows.
   */
  private static final double FIRST_DRAFT = 0.3;

  /** Cells that a stream drains at least to be held to its course, on each level. */
  private static final double COARSE_STREAM = 15;

  private static final double FINE_STREAM = 400;

  /** Square metres. Less land than this gathers no water that would cut a bed. */
  private static final double LEAST_CATCHMENT = 50_000;

  /** Cells to either side over which a change to its bed is spread. */
  private static final double COARSE_BED = 1;

  private static final double FINE_BED = 1.5;

  /**
   * On the coarse level, a stream that drains one cell may fall by this share of the paint's relief
   * to the next; see {@link Mending.Incision}. It gives smooth paint its side valleys and spurs.
   */
  private static final double STEEPEST = 0.135;

  /** Those valleys lie at most this many times the {@link Guidance#scale} below the paint. */
  private static final double DEEPEST = 7;

  /** Square metres that a river drains at least to have a flat valley floor. */
  private static final double FLOOR_AREA = 4e7;

  /** A floor reaches up from its river by this share of the local {@link Guidance#scale}. */
  private static final double FLOOR_HEIGHT = 0.4;

  // The scales, over the cell, from which floors are marked at all, and in full. In gentler land
  // they would swallow the hills.
  private static final double GENTLE = 0.06;
  private static final double STEEP = 0.15;

  /** Cells by which floors are blurred, as they were in training. */
  private static final double FLOOR_BLUR = 0.8;

  /** Ground rises from a shore by at least this share of the local scale a cell. */
  private static final double SHORE_RISE = 0.3;

  private final Level level;
  private final Wishes wishes;
  private final Optional<Inset> inset;
  private final Optional<UnaryOperator<Raster>> holding;
  private final Dice dice;
  private final int width;
  private final int height;
  private int stepsDone;

  LevelMaker(Level level, Wishes wishes, Optional<Inset> inset, Dice dice) {
    this.inset = inset;
    holding = inset.map(part -> part.around().holdingRoughly(level));
    this.level = level;
    this.wishes = wishes;
    this.dice = dice;
    width = FlowNetwork.aligned(level.width());
    height = FlowNetwork.aligned(level.height());
  }

  /**
   * @param detail how many times finer than usual the level is, to hold the paint's small shapes
   */
  Raster fromPaint(LandformModel model, Raster paint, double detail, Progress progress) {
    Raster sea = cellsTo(wishes.waters().sea()).map(cells -> cells < 0 ? 1 : 0);
    Guidance guidance = Guidance.of(padded(paint), sea, level.cell(), Guidance.PAINT);
    double ruggedness = wishes.ruggedness();
    Raster onMap =
        paint.window(level.margin(), level.margin(), level.grid().width(), level.grid().height());
    double landShare = Math.max(1.0 / sea.values().length, 1 - sea.mean());
    double grade = Filters.slope(paint).mean() / landShare / level.cell();
    double vigour = Math.max(LEAST_VIGOUR, Math.min(1, grade / MOUNTAINS));
    double depth = DEEPEST * ruggedness * Math.sqrt(vigour) / Math.pow(detail, DEPTH_FADE);
    Optional<Mending.Incision> incision =
        Optional.of(
            new Mending.Incision(
                STEEPEST
                    * inset.map(Inset::range).orElse((double) (onMap.max() - onMap.min()))
                    / ruggedness,
                paint.combine(cropped(guidance.scale()), (h, unit) -> h - depth * unit)));
    UnaryOperator<Raster> broad = Mending.broadShapes(guidance.heights(), BROAD);
    UnaryOperator<Raster> likeness = likeness(guidance.heights(), ruggedness);
    BiFunction<Routing, Double, UnaryOperator<Raster>> along =
        (routing, least) ->
            withShores(
                guidance,
                List.of(broad, onLevel(routing.mending(least, incision, COARSE_BED)), likeness));
    double boldness = COARSE_BOLDNESS * vigour / Math.pow(detail, BOLDNESS_FADE);
    Manner quick = new Manner(DRAFT_STEPS, boldness, 1);
    Runnable afterStep = counting(2 * DRAFT_STEPS + STEPS, progress);
    try (FlowSampler sampler = new FlowSampler(model, guidance, ruggedness, dice, afterStep)) {
      Routing drawn = routed(paint);
      Skeleton few = someRivers(drawn.channels(Double.POSITIVE_INFINITY));
      Raster first = sampler.sample(few, along.apply(drawn, Double.POSITIVE_INFINITY), quick);
      Routing downhill =
          routed(first.combine(guidance.heights(), (h, u) -> u + FIRST_DRAFT * (h - u)));
      Raster second = sampler.sample(few, along.apply(downhill, COARSE_STREAM), quick);
      Routing routing = routed(second);
      return cropped(
          sampler.sample(
              skeleton(second, routing, guidance),
              along.apply(routing, COARSE_STREAM),
              new Manner(STEPS, boldness, 1)));
    }
  }

  /** {@code smooth} is a coarser level or, for the fine network, paint. It is not blurred yet. */
  Raster around(
      LandformModel model, Raster smooth, double blur, double ruggedness, Progress progress) {
    Raster hollows =
        model.tier() == Tier.FINE
            ? Hollows.in(Filters.blur(smooth, blur), routed(smooth).courses(), level.cell())
            : Raster.zeros(smooth.width(), smooth.height());
    UnaryOperator<Raster> full = land -> hollows.combine(land, Double::sum);
    Routing before =
        routed(full.apply(model.tier() == Tier.FINE ? Filters.blur(smooth, blur) : smooth));
    Raster sea = padded(before.courses().water().where(kind -> kind == Water.SEA));
    Guidance guidance =
        Guidance.above(
            model.tier() == Tier.FINE
                ? Mirror.sloping(smooth, 0, 0, width, height)
                : padded(smooth),
            sea,
            level.cell(),
            blur);
    BiFunction<Routing, Double, UnaryOperator<Raster>> along =
        (routing, least) ->
            withShores(
                guidance,
                List.of(onLevel(full.andThen(routing.mending(least, Optional.empty(), FINE_BED)))));
    double temperature = model.tier() == Tier.FINE ? Refinement.TEMPERATURE : FINE_TEMPERATURE;
    double least = LEAST_CATCHMENT / (level.cell() * level.cell());
    double river = Math.max(Skeleton.RIVER_AREA, least);
    int draftSteps = model.tier() == Tier.FINE ? DRAFT_STEPS : GUIDED_DRAFT_STEPS;
    int steps = model.tier() == Tier.FINE ? STEPS : GUIDED_STEPS;
    Runnable afterStep = counting(draftSteps + steps, progress);
    try (FlowSampler sampler = new FlowSampler(model, guidance, ruggedness, dice, afterStep)) {
      Raster draft =
          sampler.sample(
              someRivers(before.channels(river)),
              along.apply(before, river),
              new Manner(draftSteps, 0, temperature));
      Routing routing = routed(full.apply(draft));
      return cropped(
          sampler.sample(
              model.tier() == Tier.FINE
                  ? someRivers(routing.channels(river))
                  : skeleton(draft, routing, guidance).withoutStreams(),
              along.apply(routing, Math.max(FINE_STREAM, least)),
              new Manner(steps, 0, temperature)));
    }
  }

  private Runnable counting(double steps, Progress progress) {
    return () -> progress.update("landforms", ++stepsDone / steps);
  }

  private Routing routed(Raster heights) {
    Raster land = cropped(heights);
    return Routing.over(
        holding.map(hold -> hold.apply(land)).orElse(land),
        level,
        wishes.waters(),
        dice.fork("routing"));
  }

  private Skeleton someRivers(Raster channels) {
    return new Skeleton(
        Optional.empty(),
        Optional.of(Skeleton.rivers(padded(channels), 1)),
        Optional.empty(),
        Optional.of(wishedFloors()));
  }

  private Skeleton skeleton(Raster draft, Routing routing, Guidance guidance) {
    Raster area = padded(routing.area());
    Raster ridges =
        Ridges.area(draft, dice).combine(guidance.sea(), (cells, sea) -> sea > 0.5 ? 0 : cells);
    return new Skeleton(
        Optional.of(Skeleton.streams(area)),
        Optional.of(Skeleton.rivers(area, Skeleton.RIVER_AREA)),
        Optional.of(Skeleton.crests(ridges, Skeleton.CREST_AREA)),
        Optional.of(wishedFloors().combine(valleyFloors(routing, guidance), Math::max)));
  }

  private Raster valleyFloors(Routing routing, Guidance guidance) {
    Raster above = padded(routing.aboveRivers(FLOOR_AREA / (level.cell() * level.cell())));
    return Filters.blur(
        Raster.of(
            width,
            height,
            (x, y) -> {
              double scale = guidance.scale().get(x, y);
              double grade = scale / level.cell();
              return grade >= GENTLE
                      && guidance.sea().get(x, y) < 0.5
                      && above.get(x, y) < FLOOR_HEIGHT * scale * Math.min(1, grade / STEEP)
                  ? 1
                  : 0;
            }),
        FLOOR_BLUR);
  }

  /** Lakes and towns. */
  private Raster wishedFloors() {
    return Filters.blur(
        cellsTo(wishes.waters().lakes())
            .combine(cellsTo(wishes.towns()), (lake, town) -> lake < 0 || town < 1 ? 1 : 0),
        FLOOR_BLUR);
  }

  private UnaryOperator<Raster> likeness(Raster paint, double ruggedness) {
    double mean = paint.mean();
    double deviation =
        inset
            .map(Inset::deviation)
            .orElseGet(() -> Math.sqrt(paint.map(h -> (h - mean) * (h - mean)).mean()));
    return Mending.likeness(
        paint,
        GLANCE
            * inset
                .map(part -> part.extent() / level.cell())
                .orElse((double) Math.max(level.grid().width(), level.grid().height())),
        ruggedness * Math.max(STRAY * deviation, LEAST_STRAY * level.cell()));
  }

  /** A mending of the level's own cells, for the padded rasters that the network works on. */
  private UnaryOperator<Raster> onLevel(Function<Raster, Raster> mending) {
    return land -> padded(mending.apply(cropped(land)));
  }

  /** These mendings, then the lakes and the coast. Old land is held before and after. */
  private UnaryOperator<Raster> withShores(Guidance guidance, List<UnaryOperator<Raster>> first) {
    List<UnaryOperator<Raster>> all = new ArrayList<>(first);
    Raster rise = guidance.scale().map(unit -> SHORE_RISE * unit);
    if (wishes.waters().lakes().min() < 0) {
      all.add(Mending.lakes(cellsTo(wishes.waters().lakes()), rise));
    }
    if (wishes.waters().sea().min() < 0) {
      double slack = wishes.waters().slack() / level.cell();
      all.add(Mending.coast(cellsTo(wishes.waters().sea()), slack / 2, rise));
    }
    inset
        .map(part -> Fall.bounding(part.falls(), level))
        .ifPresent(
            bound ->
                all.add(
                    onLevel(land -> bound.apply(land).combine(land, (bed, made) -> bed - made))));
    holding
        .map(hold -> onLevel(land -> hold.apply(land).combine(land, (held, made) -> held - made)))
        .ifPresent(
            back -> {
              all.add(0, back);
              all.add(back);
            });
    return Mending.inTurn(all);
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
