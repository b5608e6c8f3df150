package org.mapremix.generator.landform;

import java.util.List;
import org.mapremix.core.Internal;

/**
 * The two flow networks. They are built, trained and sampled alike, but on cells of other sizes.
 */
@Internal
public enum Tier {
  /** Ranges and valleys, learned from radar. */
  LANDFORMS("landforms", "novice", 40, 720),

  /** Gullies, rock and fields, learned from lidar. It is the slimmer, as it has far more cells. */
  FINE("fine", "fine-novice", 1, 25);

  private final String unet;
  private final String novice;
  private final double finestCell;
  private final double coarsestCell;

  Tier(String unet, String novice, double finestCell, double coarsestCell) {
    this.unet = unet;
    this.novice = novice;
    this.finestCell = finestCell;
    this.coarsestCell = coarsestCell;
  }

  /** The network that makes a level with cells of so many metres. */
  public static Tier of(double cell) {
    return cell < FINE.coarsestCell ? FINE : LANDFORMS;
  }

  /** Those that a map with such cells is made with. */
  public static List<Tier> downTo(double cell) {
    return of(cell) == FINE ? List.of(LANDFORMS, FINE) : List.of(LANDFORMS);
  }

  // The names of its arrays in a style.

  public String unet() {
    return unet;
  }

  public String perceptron() {
    return unet + "-perceptron";
  }

  public String style() {
    return unet + "-style";
  }

  public String noviceUnet() {
    return novice;
  }

  public String novicePerceptron() {
    return novice + "-perceptron";
  }

  /** Metres of the smallest cell that it learns from. */
  double finestCell() {
    return finestCell;
  }

  double coarsestCell() {
    return coarsestCell;
  }

  /** A cell that it has not seen counts as the nearest that it has. */
  double nearestSeen(double cell) {
    return Math.max(finestCell, Math.min(coarsestCell, cell));
  }
}
