package org.mapremix.generator.railways;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Railway;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.railways.LineSearch.Found;
import org.mapremix.generator.railways.LineSearch.Start;
import org.mapremix.generator.settlements.Town;

/**
 * Builds a map's railway as a tree. The first line joins two main towns; each further town is
 * reached from an end of the tree or by a branch, and at last two lines lead off the map. A line
 * that would be mostly tunnel and bridge is not built.
 */
@Internal
public final class RailStage {
  /** Only a map with more metres than this on its longer side gets a railway. */
  private static final double SMALLEST_MAP = 12_000;

  // Main towns have at least this many buildings, and lie this many metres or this share of the
  // map apart. A map has two, and one more for each so many metres of its side.
  private static final int MAIN_TOWN = 150;
  private static final double TOWNS_APART = 3000;
  private static final double SHARE_APART = 0.12;
  private static final double METRES_PER_TOWN = 11_000;

  /** The metres of line that a junction is worth, so that lines rather go on from their ends. */
  private static final double JUNCTION_COST = 3000;

  /** A branch may begin at every so many points of a line. */
  private static final int JUNCTION_STRIDE = 4;

  // A line is built if a metre of it costs less than this on average. An old line on new ground
  // seeks a new course if it would cost more than the second.
  private static final double AFFORDABLE = 5;
  private static final double WORTH_KEEPING = 2.5;

  /** Lines that leave the map. */
  private static final int EXITS = 2;

  // The first line may leave its town from this many places round the centre, at these shares of
  // the reach of a station.
  private static final int FIRST_STATIONS = 24;
  private static final double[] STATION_RINGS = {0.65, 0.95};

  /** Of old ends within this many metres of each other, as of a double track, only one goes on. */
  private static final double SAME_LINE = 100;

  /**
   * What the stage makes.
   *
   * @param railways the old ones that stay, and then the new
   * @param profiles of the new ones
   */
  public record Plan(List<Railway> railways, List<RailProfile> profiles) {}

  private final Land land;
  private final Segments rails;
  private final LineSearch search;
  private final List<RailProfile> profiles = new ArrayList<>();
  private final List<Pose> ends = new ArrayList<>();
  private final List<Pose> junctions = new ArrayList<>();

  private RailStage(Land land, Segments roads, List<Town> towns, List<Railway> kept) {
    this.land = land;
    rails = new Segments(land.extent());
    kept.forEach(railway -> rails.add(railway.line(), Railway.WIDTH));
    search = new LineSearch(land, roads, rails, towns);
  }

  /**
   * A part of a map gets no railway of its own, but old lines go on through it.
   *
   * @param towns the largest first
   * @param wanted whether a whole map is to have a railway if it is large enough
   */
  public static Plan run(
      Land land, Segments roads, List<Town> towns, OldRailways old, boolean wanted) {
    boolean founded = wanted && !land.isPart() && land.extent() > SMALLEST_MAP;
    if (!founded && old.lifted().isEmpty() && (!old.extended() || old.kept().isEmpty())) {
      return new Plan(old.kept(), List.of());
    }
    RailStage stage = new RailStage(land, roads, towns, old.kept());
    stage.relay(old);
    if (founded) {
      stage.found(stage.mainTowns(towns));
    } else if (old.extended()) {
      stage.extend(old.kept(), stage.mainTowns(towns));
    }
    return new Plan(
        Stream.concat(
                old.kept().stream(),
                stage.profiles.stream().flatMap(profile -> profile.railways().stream()))
            .toList(),
        List.copyOf(stage.profiles));
  }

  private List<Town> mainTowns(List<Town> towns) {
    double apart = Math.max(TOWNS_APART, SHARE_APART * land.extent());
    List<Town> main = new ArrayList<>();
    for (Town town : towns) {
      if (town.site().buildings() >= MAIN_TOWN
          && main.size() < 2 + (int) (land.extent() / METRES_PER_TOWN)
          && main.stream().allMatch(other -> distance(town, other) > apart)) {
        main.add(town);
      }
    }
    return main;
  }

  /** If no line can leave the largest town, the next largest is tried. */
  private void found(List<Town> main) {
    for (int first = 0; first < Math.min(2, main.size()) && profiles.isEmpty(); first++) {
      connect(List.of(main.get(first)), main.subList(first + 1, main.size()));
    }
    leave(EXITS);
  }

  private void extend(List<Railway> kept, List<Town> main) {
    Map<Vec, Long> uses =
        kept.stream()
            .flatMap(railway -> Lines.points(railway.line()).stream())
            .collect(Collectors.groupingBy(point -> point, Collectors.counting()));
    for (Railway railway : kept) {
      List<Vec> points = Lines.points(railway.line());
      for (Pose end : List.of(pose(points, 0).reversed(), pose(points, points.size() - 1))) {
        if (uses.get(end.place()) == 1
            && land.toEdge(end.place().plus(end.heading(), land.cell())) > 0
            && ends.stream().allMatch(other -> other.place().distance(end.place()) > SAME_LINE)) {
          ends.add(end);
        }
      }
    }
    if (!ends.isEmpty()) {
      int exits = ends.size();
      connect(List.of(), main.subList(0, Math.min(exits, main.size())));
      leave(exits);
    }
  }

  /** Takes the towns in order of their nearness to those that are served. */
  private void connect(List<Town> first, List<Town> others) {
    List<Town> served = new ArrayList<>(first);
    List<Town> waiting = new ArrayList<>(others);
    while (!waiting.isEmpty()) {
      Town next =
          Collections.min(
              waiting,
              Comparator.comparingDouble(
                  town ->
                      served.stream().mapToDouble(other -> distance(town, other)).min().orElse(0)));
      waiting.remove(next);
      boolean founding = ends.isEmpty() && junctions.isEmpty();
      List<Start> starts = founding ? stations(served.get(0)) : starts();
      Optional<Found> line = search.find(starts, Goal.station(land, next));
      Optional<RailProfile> built =
          line.flatMap(
              found ->
                  build(found.points(), found.start().height(), land.height(found.end().place())));
      if (built.isPresent()) {
        served.add(next);
        ends.remove(line.get().start());
        ends.add(
            new Pose(
                line.get().end().place(),
                line.get().end().heading(),
                built.get().heightAt(Double.MAX_VALUE)));
        if (founding) {
          ends.add(line.get().start().reversed());
        }
      }
    }
  }

  private List<Start> stations(Town town) {
    Goal station = Goal.station(land, town);
    List<Start> starts = new ArrayList<>();
    for (double ring : STATION_RINGS) {
      for (int i = 0; i < FIRST_STATIONS; i++) {
        Vec out = Vec.heading(2 * Math.PI * i / FIRST_STATIONS);
        Vec place = town.site().place().plus(out, ring * Goal.stationReach(town));
        Pose pose = new Pose(place, out.normal(), land.height(place));
        if (station.reached().test(pose) && search.isClear(pose)) {
          starts.addAll(List.of(new Start(pose, 0), new Start(pose.reversed(), 0)));
        }
      }
    }
    return starts;
  }

  private void leave(int count) {
    List<Vec> exits = new ArrayList<>();
    for (int i = 0; i < count && exits.size() == i && !ends.isEmpty(); i++) {
      Optional<Found> line = search.find(starts(), Goal.edge(land, exits, search.grain()));
      if (line.flatMap(found -> build(onMap(found.points()), found.start().height(), Double.NaN))
          .isPresent()) {
        ends.remove(line.get().start());
        exits.add(line.get().end().place());
      }
    }
  }

  private List<Start> starts() {
    return Stream.concat(
            ends.stream().map(end -> new Start(end, 0)),
            junctions.stream().map(junction -> new Start(junction, JUNCTION_COST)))
        .toList();
  }

  private List<Vec> onMap(List<Vec> points) {
    List<Vec> inside =
        new ArrayList<>(
            points.stream().takeWhile(point -> land.clamp(point).equals(point)).toList());
    Vec from = Lines.last(inside);
    Vec beyond = points.get(inside.size());
    Vec edge = land.clamp(beyond);
    double across = edge.x() == beyond.x() ? 1 : (edge.x() - from.x()) / (beyond.x() - from.x());
    double down = edge.y() == beyond.y() ? 1 : (edge.y() - from.y()) / (beyond.y() - from.y());
    inside.add(land.clamp(from.towards(beyond, Math.min(across, down))));
    return inside;
  }

  private Optional<RailProfile> build(List<Vec> points, double first, double last) {
    if (Lines.length(points) == 0) {
      return Optional.empty();
    }
    RailProfile profile = new RailProfile(land, Lines.line(points), first, last);
    if (profile.meanCost() > AFFORDABLE) {
      return Optional.empty();
    }
    add(profile, points);
    for (int i = JUNCTION_STRIDE; i < points.size() - JUNCTION_STRIDE; i += JUNCTION_STRIDE) {
      Vec place = points.get(i);
      double height = profile.heightAt(Lines.length(points.subList(0, i + 1)));
      if (Math.abs(height - land.height(place)) < RailProfile.HEADROOM && land.isDry(place)) {
        Pose pose = new Pose(place, pose(points, i).heading(), height);
        junctions.addAll(List.of(pose, pose.reversed()));
      }
    }
    return Optional.of(profile);
  }

  private void add(RailProfile profile, List<Vec> points) {
    profiles.add(profile);
    rails.add(Lines.line(points), Railway.WIDTH);
  }

  /** An old line keeps its course with new bridges and tunnels, unless another is cheaper. */
  private void relay(OldRailways old) {
    LineMerger merger = new LineMerger();
    old.lifted().forEach(railway -> merger.add(railway.line()));
    Set<Vec> offGround =
        old.kept().stream()
            .filter(railway -> !railway.onGround())
            .flatMap(railway -> Lines.points(railway.line()).stream())
            .collect(Collectors.toSet());
    ToDoubleFunction<Pose> height =
        end -> offGround.contains(end.place()) ? Double.NaN : end.height();
    Collection<?> lines = merger.getMergedLineStrings();
    for (Object line : lines) {
      List<Vec> points = Lines.points((LineString) line);
      Pose first = pose(points, 0);
      Pose last = pose(points, points.size() - 1);
      Function<List<Vec>, RailProfile> profiled =
          course ->
              new RailProfile(
                  land,
                  Lines.line(course),
                  height.applyAsDouble(first),
                  height.applyAsDouble(last));
      RailProfile same = profiled.apply(points);
      // Where lines branch, a new course for one would leave the other hanging.
      boolean free =
          same.meanCost() > WORTH_KEEPING
              && lines.stream()
                  .noneMatch(
                      other ->
                          !other.equals(line)
                              && ((LineString) other).intersects((LineString) line));
      Optional<List<Vec>> other =
          (free
                  ? search.find(List.of(new Start(first, 0)), Goal.joint(last, search.grain()))
                  : Optional.<Found>empty())
              .map(
                  found -> Stream.concat(found.points().stream(), Stream.of(last.place())).toList())
              .filter(
                  course ->
                      profiled.apply(course).meanCost() * Lines.length(course)
                          < same.meanCost() * Lines.length(points));
      add(other.map(profiled).orElse(same), other.orElse(points));
    }
  }

  /** On the ground at one of a line's points, heading along the line. */
  private Pose pose(List<Vec> points, int index) {
    Vec way =
        points
            .get(Math.min(points.size() - 1, index + 1))
            .minus(points.get(Math.max(0, index - 1)));
    return new Pose(points.get(index), way.unit(), RailProfile.surface(land, points.get(index)));
  }

  private static double distance(Town one, Town other) {
    return one.site().place().distance(other.site().place());
  }
}
