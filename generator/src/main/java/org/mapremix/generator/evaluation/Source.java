package org.mapremix.generator.evaluation;

/** The columns of a report. */
enum Source {
  REAL("real", "real"),
  /** As many further real crops as there are samples: what chance alone does to a figure. */
  OTHER_CROPS("otherCrops", "other crops"),
  OURS("ours", "ours"),
  PERLIN("perlin", "Perlin"),
  DIAMOND_SQUARE("diamondSquare", "diamond-sq."),
  ERODED("eroded", "eroded");

  private final String key;
  private final String heading;

  Source(String key, String heading) {
    this.key = key;
    this.heading = heading;
  }

  String key() {
    return key;
  }

  String heading() {
    return heading;
  }
}
