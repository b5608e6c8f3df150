package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Shapes;

/** Thins strokes to lines one pixel wide (Guo and Hall), keeping their connections and loops. */
final class Skeleton {
  private Skeleton() {}

  static Mask of(Mask strokes) {
    Mask thin = strokes.copy();
    int[] left = thin.stream().toArray();
    int before;
    do {
      before = left.length;
      for (boolean second : new boolean[] {false, true}) {
        for (int pixel : Arrays.stream(left).filter(i -> isSpare(thin, i, second)).toArray()) {
          thin.pixels()[pixel] = false;
        }
        left = Arrays.stream(left).filter(thin::has).toArray();
      }
    } while (left.length < before);
    return thin;
  }

  /** The links between the centres of neighbouring pixels, with no triangles or squares. */
  static List<LineString> links(Mask thin) {
    List<LineString> links = new ArrayList<>();
    thin.stream()
        .forEach(
            pixel -> {
              int x = pixel % thin.width();
              int y = pixel / thin.width();
              if (thin.has(x + 1, y) && !(thin.has(x, y - 1) && thin.has(x + 1, y - 1))) {
                links.add(link(x, y, 1, 0));
              }
              for (int side = -1; side <= 1; side++) {
                if (thin.has(x + side, y + 1)
                    && (side == 0 || !(thin.has(x + side, y) || thin.has(x, y + 1)))) {
                  links.add(link(x, y, side, 1));
                }
              }
            });
    return links;
  }

  private static LineString link(int x, int y, int east, int south) {
    return Shapes.line(x + 0.5, y + 0.5, x + east + 0.5, y + south + 0.5);
  }

  private static boolean isSpare(Mask mask, int pixel, boolean secondPass) {
    int x = pixel % mask.width();
    int y = pixel / mask.width();
    boolean n = mask.has(x, y - 1);
    boolean ne = mask.has(x + 1, y - 1);
    boolean e = mask.has(x + 1, y);
    boolean se = mask.has(x + 1, y + 1);
    boolean s = mask.has(x, y + 1);
    boolean sw = mask.has(x - 1, y + 1);
    boolean w = mask.has(x - 1, y);
    boolean nw = mask.has(x - 1, y - 1);
    int crossings = count(!n && (ne || e), !e && (se || s), !s && (sw || w), !w && (nw || n));
    int neighbours =
        Math.min(
            count(nw || n, ne || e, se || s, sw || w), count(n || ne, e || se, s || sw, w || nw));
    boolean otherSide = secondPass ? (n || ne || !se) && e : (s || sw || !nw) && w;
    return crossings == 1 && neighbours >= 2 && neighbours <= 3 && !otherSide;
  }

  private static int count(boolean a, boolean b, boolean c, boolean d) {
    return (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0) + (d ? 1 : 0);
  }
}
