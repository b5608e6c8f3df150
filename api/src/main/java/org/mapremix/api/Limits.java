package org.mapremix.api;

/**
 * What the server refuses at once.
 *
 * @param uploadBytes of one request with a region's files
 * @param mapSide cells on a side of a map to be made
 * @param batchMaps maps in one batch
 * @param queuedJobs jobs waiting in one lane of the queue
 */
public record Limits(long uploadBytes, int mapSide, int batchMaps, int queuedJobs) {
  public static final Limits USUAL = new Limits(1024L << 20, 4096, 1000, 5000);

  /** Checked in the picture's header, before it is decoded. */
  static final long SKETCH_PIXELS = 64_000_000;

  static final int JSON_BYTES = 256 << 10;
  static final int TRAINING_MINUTES = 24 * 60;
  static final int TRAINING_REGIONS = 50;
  static final int DREAMS = 32;

  private static final long SKETCH_BYTES = 64 << 20;

  /** Of one request with a sketch. */
  long sketchBytes() {
    return Math.min(uploadBytes, SKETCH_BYTES);
  }
}
