package org.mapremix.generator.earthworks;

import org.locationtech.jts.geom.Envelope;
import org.mapremix.generator.earthworks.Stations.Link;
import org.mapremix.generator.layout.Vec;

/**
 * The platform of one link: level across, and sloping evenly along. The strips of a line are mitred
 * together.
 *
 * @param half metres from the middle to either edge
 * @param span whether it is a bridge's deck, which ground may lie below
 */
record Strip(End start, End end, double half, boolean span) implements Platform {
  /**
   * Past an end, distance counts this many times, lest a steep line cut into its own next piece.
   */
  private static final double PAST_END = 2;

  /**
   * @param outward the unit normal of the line at which the strip ends
   * @param overhang metres that it goes on past that line; if infinite, it ends in a half circle
   */
  record End(Vec place, double level, Vec outward, double overhang) {
    double past(double x, double y) {
      return (x - place.x()) * outward.x() + (y - place.y()) * outward.y();
    }
  }

  /** {@code abutment} is how many metres the ground goes on under a bridge. */
  static Strip of(Stations stations, Link link, double[] levels, double half, double abutment) {
    return new Strip(
        end(stations, link, link.from(), levels, abutment),
        end(stations, link, link.to(), levels, abutment),
        half,
        link.span());
  }

  /** A disc. */
  static Strip pier(Vec place, double level, double radius) {
    return new Strip(
        new End(place, level, new Vec(-1, 0), Double.POSITIVE_INFINITY),
        new End(place, level, new Vec(1, 0), Double.POSITIVE_INFINITY),
        radius,
        false);
  }

  private static End end(
      Stations stations, Link link, int station, double[] levels, double abutment) {
    Vec place = stations.place(station);
    Vec outward = stations.leaving(station, link).times(-1);
    Link onward = stations.onward(station, link).orElse(null);
    if (link.span() || (onward != null && onward.span())) {
      return new End(place, levels[station], outward, link.span() ? 0 : abutment);
    }
    return onward == null
        ? new End(place, levels[station], outward, Double.POSITIVE_INFINITY)
        : new End(
            place, levels[station], outward.plus(stations.leaving(station, onward), 1).unit(), 0);
  }

  @Override
  public Envelope box() {
    Envelope box = new Envelope(start.place.coordinate(), end.place.coordinate());
    box.expandBy(half);
    return box;
  }

  @Override
  public void probe(double x, double y, Probe probe) {
    double before = start.past(x, y);
    double after = end.past(x, y);
    double share = before >= 0 ? 0 : after >= 0 ? 1 : before / (before + after);
    double east = x - start.place.x() - share * (end.place.x() - start.place.x());
    double south = y - start.place.y() - share * (end.place.y() - start.place.y());
    double squared = east * east + south * south;
    double past = Math.max(before, after);
    double overhang = before > after ? start.overhang : end.overhang;
    probe.level = start.level + share * (end.level - start.level);
    // The tolerance gives a cell that lies just on a mitre to both strips, whatever the rounding.
    probe.abreast = past < 1e-6 || overhang > 0;
    if (past < 1e-6 || overhang == Double.POSITIVE_INFINITY) {
      probe.beyond = Math.sqrt(squared) - half;
      return;
    }
    double aside = Math.sqrt(Math.max(0, squared - past * past)) - half;
    double ahead = PAST_END * (past - overhang);
    probe.beyond =
        aside > 0 && ahead > 0 ? Math.sqrt(aside * aside + ahead * ahead) : Math.max(aside, ahead);
  }
}
