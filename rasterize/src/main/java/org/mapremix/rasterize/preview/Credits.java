package org.mapremix.rasterize.preview;

import java.util.Comparator;
import java.util.List;
import org.mapremix.core.Internal;

/** A map's credits, made short enough to stand on a picture. */
@Internal
public final class Credits {
  private Credits() {}

  /** Without labels or licences. OpenStreetMap's, which is owed, comes first. */
  public static List<String> names(List<String> attribution) {
    return attribution.stream()
        .map(credit -> credit.replaceAll("^\\w+: (presumed |invented after )?|\\s*[(,].*", ""))
        .distinct()
        .sorted(Comparator.comparing(name -> !name.contains("OpenStreetMap")))
        .toList();
  }
}
