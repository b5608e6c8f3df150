package org.mapremix.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.Railway;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.core.sketch.Revision;
import org.mapremix.generator.altitude.AltitudeStage;
import org.mapremix.generator.altitude.Outline;
import org.mapremix.generator.altitude.PartOutline;
import org.mapremix.generator.buildings.BuildingStage;
import org.mapremix.generator.cover.CoverStage;
import org.mapremix.generator.cover.LandCover;
import org.mapremix.generator.cover.OldCover;
import org.mapremix.generator.cover.Surface;
import org.mapremix.generator.drainage.Surroundings;
import org.mapremix.generator.drainage.Waters;
import org.mapremix.generator.edit.Blend;
import org.mapremix.generator.edit.Clearing;
import org.mapremix.generator.edit.Cutout;
import org.mapremix.generator.edit.Paint;
import org.mapremix.generator.edit.PartEarthworks;
import org.mapremix.generator.edit.Splice;
import org.mapremix.generator.fields.Fields;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.railways.OldRailways;
import org.mapremix.generator.rivers.RiverStage;
import org.mapremix.generator.roads.OldRoads;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.roads.RoadStage;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;
import org.mapremix.generator.scene.Overview;
import org.mapremix.generator.settlements.OldTowns;
import org.mapremix.generator.settlements.TownWishes;
import org.mapremix.generator.style.Climate;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.surface.TextureStage;
import org.mapremix.generator.tracks.TrackStage;
import org.mapremix.generator.trees.Trees;
import org.mapremix.rasterize.region.MapAssembler;

/** The stages of the {@link Pipeline} for one part of a finished map. */
final class PartPipeline {
  /**
   * What is done to the part.
   *
   * @param layers those that are made anew
   * @param adding whether its roads and buildings stay, and only what is painted is added
   */
  record Task(Set<Layer> layers, boolean adding, PaintScale scale, double ruggedness) {}

  /** A map counts as having snow from this share of its cells. */
  private static final double SNOWY = 0.001;

  private final Recipe recipe;
  private final StyleInfo style;
  private final Fields fields;
  private final Task task;
  private final Cutout cutout;
  private final Surroundings around;
  private final Paint paint;
  private final Dice dice;
  private final Progress progress;

  PartPipeline(Recipe recipe, Task task, Cutout cutout, Dice dice, Progress progress) {
    this.recipe = recipe;
    this.task = task;
    this.cutout = cutout;
    this.dice = dice;
    this.progress = progress;
    style = recipe.style().info();
    fields = new Fields(recipe.style().weights());
    around = cutout.surroundings();
    paint = cutout.paint();
  }

  /** {@code whole} is the map as it was before any part of this edit, and so is its overview. */
  GeoMap run(GeoMap whole, Overview overview) {
    Ground ground = ground(overview);
    RoadPlan plan = roads(ground);
    GeoMap made =
        MapAssembler.assemble(
            ground.grid(), whole.info(), plan.ground().height(), ground.water(), features(plan));
    made = earthworks(made);
    boolean bare = whole.cover().isEmpty() && whole.texture().isEmpty();
    if (bare || !recipe.layers().contains(Layer.COVER)) {
      return Splice.into(cutout, made);
    }
    boolean anew = wants(Layer.COVER) || wants(Layer.TEXTURE);
    Raster room = anew ? around.room() : Blend.roundChanges(cutout, made);
    LandCover cover = landCover(made, room, whole);
    GeoMap edited = Splice.into(cutout, covered(made, cover, room, whole));
    return whole.features().trees().isEmpty() ? edited : trees(edited, made, cover);
  }

  private Ground ground(Overview whole) {
    Ground ground = around.old();
    Waters waters;
    if (wants(Layer.HEIGHT)) {
      progress.update("landforms", 0);
      Outline outline =
          new PartOutline(
                  around,
                  paint.ofTerrain(around, task.scale(), task.ruggedness()),
                  dice.fork("outline"),
                  progress.part(0, Pipeline.ALTITUDE))
              .outline(recipe.style()::landforms, whole);
      waters = outline.waters();
      ground =
          AltitudeStage.run(
              outline,
              recipe.style().terrain(),
              around,
              dice.fork("altitude"),
              progress.part(Pipeline.ALTITUDE, Pipeline.RIVERS));
    } else {
      Raster dry = Raster.filled(1, 1, 1);
      waters = new Waters(dry, dry, 0, paint.drawnRivers(around));
    }
    if (!wants(Layer.RIVERS)) {
      return new Ground(ground.grid(), ground.height(), ground.water(), around.old().rivers());
    }
    progress.update("rivers", Pipeline.RIVERS);
    return new RiverStage(
            waters, style.rivers(), style.climate() == Climate.ARID, recipe.amounts().rivers())
        .run(ground, fields.rivers(ground), around, dice.fork("rivers"), progress);
  }

  /** With the old roads that stay, and on ground that is levelled only where it is new. */
  private RoadPlan roads(Ground ground) {
    Cutout.Parted<Road> old = cutout.roads();
    Cutout.Parted<Railway> rails = cutout.railways();
    if (!wants(Layer.ROADS) && !wants(Layer.BUILDINGS)) {
      return new RoadPlan(old.kept(), ground, List.of(), rails.near());
    }
    Land land = new Land(ground, around.room());
    Progress part = progress.part(Pipeline.ROADS, Pipeline.BUILDINGS);
    if (!wants(Layer.ROADS)) {
      return RoadStage.along(
          old.kept(),
          rails.near(),
          land,
          wishes(),
          style.towns(),
          fields,
          dice.fork("roads"),
          part);
    }
    Predicate<LineString> erased = paint.erased(Revision.ROAD);
    List<Road> lifted =
        old.lifted().stream().filter(road -> !road.drawn() || !erased.test(road.line())).toList();
    OldRoads.Change change =
        paint.isNewLand()
            ? OldRoads.Change.EXTEND
            : task.adding() ? OldRoads.Change.ADD : OldRoads.Change.REPLACE;
    RoadPlan plan =
        RoadStage.run(
            land,
            wishes(),
            new OldRoads(old.kept(), lifted, change),
            new OldRailways(rails.kept(), rails.lifted(), paint.isNewLand()),
            style.towns(),
            fields,
            recipe.amounts().roads(),
            recipe.amounts().towns(),
            dice.fork("roads"),
            part);
    Ground levelled = plan.ground();
    Raster height =
        Raster.of(
            ground.grid().width(),
            ground.grid().height(),
            (x, y) ->
                (wants(Layer.HEIGHT) && around.room().get(x, y) > 0 ? levelled : ground)
                    .height()
                    .get(x, y));
    return new RoadPlan(
        Stream.concat(old.kept().stream(), plan.roads().stream()).toList(),
        new Ground(ground.grid(), height, ground.water(), ground.rivers()),
        plan.towns(),
        plan.railways());
  }

  private TownWishes wishes() {
    TownWishes drawn = TownWishes.drawn(paint.ofTowns(), around.grid());
    if (task.adding()) {
      return drawn.alone();
    }
    Cutout.Parted<Building> old = cutout.buildings();
    ByteRaster gone = paint.changes(Revision.ERASED | Revision.TOWN);
    if (!wants(Layer.ROADS)) {
      return drawn.with(OldTowns.all(around.grid(), old.lifted(), gone)).alone();
    }
    return drawn.with(
        OldTowns.lasting(around.grid(), old.kept(), old.lifted(), paint.oldTowns(), gone));
  }

  /** Where paint is only added, the old tracks stay, but for those under a new town. */
  private Features features(RoadPlan plan) {
    List<Track> tracks = new ArrayList<>(cutout.tracks().kept());
    if (task.adding()) {
      cutout.tracks().lifted().stream()
          .filter(
              track ->
                  Lines.points(track.line()).stream()
                      .allMatch(
                          point -> plan.towns().stream().noneMatch(town -> town.covers(point))))
          .forEach(tracks::add);
    }
    Features features =
        new Features(plan.ground().rivers(), plan.roads(), buildings(plan, tracks), List.of())
            .withRailways(plan.railways())
            .withTracks(tracks);
    if (task.adding() || !wants(Layer.ROADS)) {
      return features;
    }
    List<Track> added =
        TrackStage.run(
            new Land(plan.ground(), around.room()),
            features,
            style.towns().trackDensity(),
            recipe.amounts().roads(),
            dice.fork("tracks"));
    return features.withTracks(Stream.concat(tracks.stream(), added.stream()).toList());
  }

  private List<Building> buildings(RoadPlan plan, List<Track> tracks) {
    Cutout.Parted<Building> old = cutout.buildings();
    if (!wants(Layer.BUILDINGS) && !wants(Layer.ROADS)) {
      return old.near();
    }
    List<Building> standing = new ArrayList<>(old.kept());
    if (task.adding() || !wants(Layer.BUILDINGS)) {
      standing.addAll(Clearing.clearOf(old.lifted(), plan.roads(), plan.ground()));
    }
    if (wants(Layer.BUILDINGS)) {
      standing.addAll(
          Clearing.apartFrom(
              BuildingStage.run(
                  plan,
                  tracks,
                  new Land(plan.ground(), around.room()),
                  style.towns(),
                  fields,
                  dice.fork("buildings"),
                  progress.part(Pipeline.BUILDINGS, Pipeline.COVER)),
              standing));
    }
    return standing;
  }

  private GeoMap earthworks(GeoMap made) {
    if (!made.grid().isGameScale()
        || recipe.layers().equals(Set.of(Layer.HEIGHT))
        || Set.of(Layer.COVER, Layer.TEXTURE).containsAll(task.layers())) {
      return made;
    }
    progress.update("earthworks", Pipeline.COVER);
    return PartEarthworks.of(cutout, made, wants(Layer.HEIGHT));
  }

  /** Where the cover stays, so do the trees, but for those beside new features. */
  private GeoMap trees(GeoMap edited, GeoMap made, LandCover cover) {
    progress.update("trees", Pipeline.TEXTURE);
    return Splice.replanted(
        edited,
        cutout.window(),
        wants(Layer.COVER) ? around.room() : Blend.roundChanges(cutout, made),
        Trees.plant(made, cover, style.climate(), dice.fork("trees")));
  }

  private LandCover landCover(GeoMap made, Raster room, GeoMap whole) {
    progress.update("land cover", Pipeline.COVER);
    OldCover old =
        new OldCover(
            cutout.cover().orElse(ByteRaster.zeros(1, 1)),
            wants(Layer.COVER) ? room : room.map(cells -> -1));
    return new CoverStage(made, old, dice.fork("cover"))
        .run(
            fields.cover(Ground.of(made), made.features().roads()),
            style.climate(),
            paint.forest(),
            snowLine(whole));
  }

  private GeoMap covered(GeoMap made, LandCover cover, Raster room, GeoMap whole) {
    Blend blend = new Blend(cutout, room);
    GeoMap covered =
        wants(Layer.TEXTURE) && !wants(Layer.COVER)
            ? made
            : made.withCover(blend.cover(cover.classes(), dice.fork("unmapped")));
    if (whole.texture().isEmpty() || !recipe.layers().contains(Layer.TEXTURE)) {
      return covered;
    }
    progress.update("texture", Pipeline.TEXTURE);
    // The map's own seed carries its pattern on, unless a new texture is all that is asked for.
    TextureStage stage =
        !task.layers().equals(Set.of(Layer.TEXTURE))
                && whole.info().details().get("seed") instanceof Number seed
            ? recipe.withSeed(seed.longValue()).textureStage()
            : recipe.textureStage();
    List<Raster> broad = stage.painter().paint(made, whole, style.tone(), stage.dice());
    return covered.withTexture(
        blend.texture(stage.paint(made, cover, broad, Surface.offshore(made))));
  }

  /** Metres. A map with no snow gets some only above its old peaks. */
  private double snowLine(GeoMap whole) {
    if (style.climate() != Climate.ALPINE || style.tone() == null) {
      return Double.POSITIVE_INFINITY;
    }
    boolean snowless =
        whole
            .cover()
            .filter(
                cover ->
                    cover.count(code -> code == Cover.SNOW.code()) < SNOWY * cover.values().length)
            .isPresent();
    return Math.max(
        style.tone().snowLine(whole), snowless ? whole.height().max() : Double.NEGATIVE_INFINITY);
  }

  private boolean wants(Layer layer) {
    return task.layers().contains(layer);
  }
}
