package org.mapremix.generator.scene;

import java.util.stream.IntStream;
import org.mapremix.core.Internal;

/** Numbered things that are joined into groups (union-find). */
@Internal
public final class Groups {
  private final int[] parent;

  public Groups(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** The member that stands for a thing's whole group. */
  public int of(int thing) {
    int root = thing;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  public void join(int one, int other) {
    parent[of(one)] = of(other);
  }
}
