package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A picture without what is not map: the table round it, its frame, and the paper's rules.
 *
 * @param leftOut those of them that were there, as "the frame"
 */
record Page(Picture picture, List<String> leftOut) {
  /** Pixels a side under which a picture has no room for any of these. */
  private static final int LEAST_SIDE = 64;

  static Page of(Picture picture) {
    Page page = new Page(picture, List.of());
    if (Math.min(picture.width(), picture.height()) < LEAST_SIDE) {
      return page;
    }
    page = page.without("the table", Table.page(page.picture));
    page = page.without("the frame", Border.removed(page.picture));
    return page.without("the paper's lines", Ruling.removed(page.picture));
  }

  private Page without(String thing, Optional<Picture> cleaned) {
    if (cleaned.isEmpty()) {
      return this;
    }
    List<String> things = new ArrayList<>(leftOut);
    things.add(thing);
    return new Page(cleaned.get(), things);
  }
}
