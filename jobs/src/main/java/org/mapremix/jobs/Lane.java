package org.mapremix.jobs;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.VersionOrder;

/** The queues in which jobs wait. A free worker takes from the first that holds one. */
public enum Lane {
  DREAM(Kind.DREAM),
  PREVIEW(Kind.MAP),
  MAP(Kind.MAP),
  /** Edits to choose from, which expire unless they are kept. */
  VARIANT(Kind.MAP),
  REGION(Kind.REGION),
  TRAINING(Kind.TRAINING),
  BATCH(Kind.MAP);

  private final Kind kind;

  Lane(Kind kind) {
    this.kind = kind;
  }

  /** The lanes that hold these kinds of work. */
  public static Set<Lane> of(Collection<Kind> kinds) {
    Set<Lane> lanes = EnumSet.allOf(Lane.class);
    lanes.removeIf(lane -> !kinds.contains(lane.kind));
    return lanes;
  }

  static Lane of(Order order) {
    if (order instanceof MapOrder map) {
      return map.preview() ? PREVIEW : MAP;
    }
    if (order instanceof VersionOrder) {
      return MAP;
    }
    if (order instanceof DreamOrder) {
      return DREAM;
    }
    if (order instanceof RemixOrder) {
      return BATCH;
    }
    return order instanceof RegionOrder ? REGION : TRAINING;
  }

  static Lane parse(String tag) {
    return valueOf(tag.toUpperCase(Locale.ROOT));
  }

  /** Whether its jobs are quick looks, which a designer waits for and which soon expire. */
  public boolean fleeting() {
    return this == DREAM || this == PREVIEW;
  }

  public Kind kind() {
    return kind;
  }

  /** The name used in the database, in queue names and in metrics. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
