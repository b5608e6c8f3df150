package org.mapremix.core.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Finds connected groups of cells. A cell is its index, {@code row × width + column}. Each patch
 * begins with its least cell, and patches come in the order of those.
 */
public final class Patches {
  private final int width;
  private final boolean[] left;
  private final int slant;
  private int[] found = new int[1 << 10];
  private int size;

  /** {@code slant} is how far past a run's ends the rows above and below still touch it. */
  private Patches(int width, boolean[] left, int slant) {
    this.width = width;
    this.left = left;
    this.slant = slant;
  }

  /** The groups of marked cells that touch by a side or a corner. */
  public static List<int[]> of(int width, int height, IntPredicate marked) {
    return new Patches(width, flags(width * height, marked), 1).all();
  }

  /** As {@link #of(int, int, IntPredicate)}, from a flag for each cell. */
  public static List<int[]> of(int width, boolean[] marked) {
    return new Patches(width, marked.clone(), 1).all();
  }

  /** As {@link #bySides(int, int, IntPredicate)}, from a flag for each cell. */
  public static List<int[]> bySides(int width, boolean[] marked) {
    return new Patches(width, marked.clone(), 0).all();
  }

  /** The groups of marked cells that touch by a side. */
  public static List<int[]> bySides(int width, int height, IntPredicate marked) {
    return new Patches(width, flags(width * height, marked), 0).all();
  }

  /** Those of {@link #bySides} that reach the border. */
  public static List<int[]> onBorder(int width, int height, IntPredicate marked) {
    return bySides(width, height, marked).stream()
        .filter(patch -> touchesBorder(patch, width, height))
        .toList();
  }

  public static boolean touchesBorder(int[] patch, int width, int height) {
    for (int cell : patch) {
      int x = cell % width;
      if (x == 0 || x == width - 1 || cell < width || cell >= width * (height - 1)) {
        return true;
      }
    }
    return false;
  }

  /** Visits the cell itself and the up to eight round it. */
  public static void forNeighbours(int cell, int width, int height, IntConsumer visit) {
    int column = cell % width;
    int row = cell / width;
    for (int y = Math.max(0, row - 1); y <= Math.min(height - 1, row + 1); y++) {
      for (int x = Math.max(0, column - 1); x <= Math.min(width - 1, column + 1); x++) {
        visit.accept(y * width + x);
      }
    }
  }

  private static boolean[] flags(int cells, IntPredicate marked) {
    boolean[] flags = new boolean[cells];
    for (int cell = 0; cell < cells; cell++) {
      flags[cell] = marked.test(cell);
    }
    return flags;
  }

  private List<int[]> all() {
    List<int[]> patches = new ArrayList<>();
    for (int cell = nextLeft(0, left.length);
        cell < left.length;
        cell = nextLeft(cell, left.length)) {
      size = 0;
      takeRun(cell);
      for (int next = 0; next < size; ) {
        next = spreadFromRun(next);
      }
      patches.add(Arrays.copyOf(found, size));
    }
    return patches;
  }

  /**
   * Takes what touches the run that begins at {@code found[start]}; returns where that run ends.
   */
  private int spreadFromRun(int start) {
    int first = found[start];
    int row = first - first % width;
    int end = start + 1;
    while (end < size && found[end] == found[end - 1] + 1 && found[end] < row + width) {
      end++;
    }
    int from = Math.max(row, first - slant);
    int to = Math.min(row + width, first + end - start + slant);
    if (row > 0) {
      takeRuns(from - width, to - width);
    }
    if (row + width < left.length) {
      takeRuns(from + width, to + width);
    }
    return end;
  }

  private void takeRuns(int from, int to) {
    for (int cell = nextLeft(from, to); cell < to; cell = nextLeft(cell, to)) {
      takeRun(cell);
    }
  }

  private int nextLeft(int from, int to) {
    int cell = from;
    while (cell < to && !left[cell]) {
      cell++;
    }
    return cell;
  }

  /** Takes the cell and those in line with it on both sides. */
  private void takeRun(int cell) {
    int row = cell - cell % width;
    int next = cell;
    while (next > row && left[next - 1]) {
      next--;
    }
    if (size + width > found.length) {
      found = Arrays.copyOf(found, (int) Math.min(left.length, 2L * size + width) + width);
    }
    for (; next < row + width && left[next]; next++) {
      left[next] = false;
      found[size++] = next;
    }
  }
}
