package org.mapremix.testing;

import java.util.Arrays;
import java.util.Random;

/** Spoils a file's bytes, for seeded fuzzing. */
public final class Damage {
  private static final int HEADER_BYTES = 400;
  private static final byte[] TELLING = {0, 1, -1, 127, -128, '9', '-', ' ', 'e', '"', '[', '<'};

  private Damage() {}

  /** A copy that is cut short or has a few bytes changed, half of them near its start. */
  public static byte[] of(byte[] sound, long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(sound, random.nextInt(sound.length));
    }
    byte[] spoilt = sound.clone();
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      int reach = random.nextBoolean() ? Math.min(HEADER_BYTES, sound.length) : sound.length;
      spoilt[random.nextInt(reach)] =
          random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
    }
    return spoilt;
  }
}
