package org.mapremix.rasterize.export.scene;

import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.Colours;
import org.mapremix.rasterize.export.scene.Material.Use;

/**
 * Models a tree of each kind, one unit high with a crown of radius one: a trunk, a solid core and
 * cards of leaves round it. They stand in for an engine's own trees.
 */
final class TreeModel {
  /** How much of a tree is modelled. */
  enum Detail {
    /** About 170 vertices. */
    FULL,
    /** A trunk and a solid crown, about 20 vertices. */
    SOLID,
    /** A crown that reaches the ground, 6 vertices. */
    LEAST
  }

  static final Material FOLIAGE = Material.tinted("trees", Pictures::foliage, Use.CUT_OUT);

  // The corners of the picture's four squares.
  private static final Vector2D LEAVES = new Vector2D(0, 0);
  private static final Vector2D NEEDLES = new Vector2D(0.5, 0);
  private static final Vector2D FROND = new Vector2D(0, 0.5);
  private static final Vector2D MASS = new Vector2D(0.5, 0.5);

  private static final int CARDS = 34;
  private static final int FRONDS = 14;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** Trunks reach this far under the ground, for slopes. */
  private static final double ROOT = -0.04;

  /**
   * @param tallness the usual height over the crown's radius
   * @param foot where the crown starts, as a share of the height
   * @param girth the trunk's radius, as a share of the crown's
   */
  record Look(double tallness, double foot, double girth, int leaves, int bark) {}

  private final TreeKind kind;
  private final Look look;
  private final Mesh mesh;
  private final SplittableRandom random;
  private final double turn;
  private final double shade;

  private TreeModel(TreeKind kind, Mesh mesh, long seed) {
    this.kind = kind;
    this.mesh = mesh;
    look = look(kind);
    random = new SplittableRandom(seed);
    turn = random.nextDouble(2 * Math.PI);
    shade = random.nextDouble(0.85, 1.12);
  }

  static Mesh emptyMesh() {
    return new Mesh(FOLIAGE, new Coordinate(0, 0));
  }

  /** Adds a tree at the origin. Each seed gives another, with as many vertices and triangles. */
  static void add(TreeKind kind, Detail detail, long seed, Mesh mesh) {
    new TreeModel(kind, mesh, seed).build(detail);
  }

  static Look look(TreeKind kind) {
    return switch (kind) {
      case CONIFER -> new Look(6, 0.12, 0.09, 0x41643e, 0x6e5a48);
      case PINE -> new Look(5, 0.55, 0.08, 0x517044, 0x94684a);
      case BROADLEAF -> new Look(3.2, 0.24, 0.08, 0x62893c, 0x7c6c5a);
      case POPLAR -> new Look(8, 0.1, 0.13, 0x749646, 0x948c7a);
      case PALM -> new Look(4, 0.76, 0.07, 0x64903c, 0xa8967a);
      case ACACIA -> new Look(1.7, 0.62, 0.05, 0x7c8c48, 0x70604e);
      case SHRUB -> new Look(1.6, -0.15, 0, 0x5c803e, 0);
    };
  }

  private void build(Detail detail) {
    boolean cone = kind == TreeKind.CONIFER;
    double foot = look.foot;
    double depth = 1 - foot;
    if (detail == Detail.LEAST) {
      solid(4, 0, ROOT, 1.15, foot + (cone ? 0.05 : 0.55) * depth, 0, 1);
      return;
    }
    if (look.girth > 0) {
      trunk(detail == Detail.FULL ? 6 : 3);
    }
    double wide = detail == Detail.SOLID ? 1.05 : kind == TreeKind.PALM ? 0.12 : 0.66;
    double inset = detail == Detail.SOLID ? 0 : 0.14 * depth;
    if (cone) {
      solid(6, 0, foot + 0.05, wide, foot + inset / 3, 0, 1);
    } else {
      solid(
          5,
          0,
          foot + inset,
          wide,
          foot + 0.32 * depth,
          0.85 * wide,
          foot + 0.72 * depth,
          0,
          1 - inset);
    }
    for (int i = 0; detail == Detail.FULL && i < (kind == TreeKind.PALM ? FRONDS : CARDS); i++) {
      double angle = turn + i * GOLDEN_ANGLE;
      switch (kind) {
        case CONIFER -> bough(angle, (i + 0.5) / CARDS);
        case PALM -> frond(angle, i / (FRONDS - 1.0));
        default -> cluster(angle, 1 - 1.8 * (i + 0.5) / CARDS);
      }
    }
  }

  /** A closed shape round the trunk, from pairs of a radius and a height; the ends are points. */
  private void solid(int sides, double... profile) {
    int rings = profile.length / 2 - 2;
    int bottom = leafy(new Coordinate(0, 0, profile[1]), inSquare(MASS, 0.5, 0.95));
    for (int ring = 1; ring <= rings; ring++) {
      for (int side = 0; side < sides; side++) {
        double angle = turn + (side + ring / 2.0) * 2 * Math.PI / sides;
        double radius = profile[2 * ring] * random.nextDouble(0.88, 1.12);
        leafy(
            polar(angle, radius, profile[2 * ring + 1]),
            inSquare(MASS, 0.5 + 0.45 * Math.cos(angle), 0.95 - 0.9 * ring / (rings + 1)));
      }
    }
    int top = leafy(new Coordinate(0, 0, profile[profile.length - 1]), inSquare(MASS, 0.5, 0.05));
    for (int side = 0; side < sides; side++) {
      int next = (side + 1) % sides;
      mesh.triangle(bottom, bottom + 1 + side, bottom + 1 + next);
      for (int lower = bottom + 1; lower + sides < top; lower += sides) {
        mesh.triangle(lower + side, lower + sides + side, lower + next);
        mesh.triangle(lower + next, lower + sides + side, lower + sides + next);
      }
      mesh.triangle(top, top - sides + next, top - sides + side);
    }
  }

  /** It tapers to a point inside the crown. */
  private void trunk(int sides) {
    int first = mesh.vertexCount();
    double top = kind == TreeKind.PALM ? 0.92 : (1 + look.foot) / 2;
    for (int i = 0; i < 2 * sides; i++) {
      double angle = turn + i % sides * 2 * Math.PI / sides;
      mesh.vertex(
          i < sides ? polar(angle, look.girth, ROOT) : polar(angle, look.girth / 2, top),
          new Vector3D(polar(angle, 1, 0)),
          inSquare(MASS, 0.1 + 0.8 * (i % sides) / sides, i < sides ? 0.55 : 0.45),
          look.bark);
    }
    for (int side = 0; side < sides; side++) {
      int next = first + (side + 1) % sides;
      mesh.triangle(first + side, first + side + sides, next);
      mesh.triangle(next, first + side + sides, next + sides);
    }
  }

  /** A card on the crown's ellipsoid, at a height from -1 to 1, that roughly faces outward. */
  private void cluster(double angle, double up) {
    double half = (1 - look.foot) / 2;
    double reach = random.nextDouble(0.62, 0.8);
    Coordinate middle =
        polar(angle, reach * Math.sqrt(1 - up * up), look.foot + half * (1 + reach * up));
    double facing = angle + random.nextDouble(-0.7, 0.7);
    double tilt = Math.asin(up) * 0.7 + random.nextDouble(-0.2, 0.6);
    double size = 0.48;
    Coordinate upward =
        polar(
            facing,
            -size * Math.sin(tilt),
            Math.max(size * half, 0.6 * size / look.tallness) * Math.cos(tilt));
    card(plus(middle, upward, -1), plus(middle, upward, 1), facing, size, LEAVES);
  }

  /** A spray that hangs from the trunk, at a share of the way up the crown. */
  private void bough(double angle, double up) {
    double depth = 1 - look.foot;
    double reach = (1.12 - up) * random.nextDouble(0.85, 1.05);
    double tip = look.foot + depth * (0.9 * up - 0.03);
    card(
        polar(angle, reach, tip),
        polar(angle, 0.05, Math.min(1, tip + depth * (0.27 - 0.12 * up))),
        angle,
        0.12 + 0.5 * reach,
        NEEDLES);
  }

  /** Two cards that arch from the top of the trunk; the higher, the more upright. */
  private void frond(double angle, double up) {
    Coordinate root = new Coordinate(0, 0, 0.88);
    Coordinate bend = polar(angle, 0.55 - 0.2 * up, 0.88 + 0.11 * up);
    Coordinate tip = polar(angle, 1 - 0.2 * up, 0.74 + 0.26 * up);
    strip(root, bend, angle, 0.24, FROND, 1, 0.5);
    strip(tip, bend, angle, 0.24, FROND, 0, 0.5);
  }

  /** The picture's twig points to the card's lower end. */
  private void card(Coordinate low, Coordinate high, double facing, double half, Vector2D square) {
    strip(low, high, facing, half, square, 0, 1);
  }

  private void strip(
      Coordinate from,
      Coordinate to,
      double facing,
      double half,
      Vector2D square,
      double fromRow,
      double toRow) {
    Coordinate aside = polar(facing + Math.PI / 2, half, 0);
    List<Coordinate> corners =
        List.of(
            plus(from, aside, 1), plus(from, aside, -1), plus(to, aside, -1), plus(to, aside, 1));
    int first = mesh.vertexCount();
    for (int i = 0; i < corners.size(); i++) {
      leafy(corners.get(i), inSquare(square, i % 3 == 0 ? 0.01 : 0.99, i < 2 ? fromRow : toRow));
    }
    boolean outward = Mesh.normal(corners).dot(outward(corners.get(0))) > 0;
    mesh.triangle(first, first + (outward ? 1 : 2), first + (outward ? 2 : 1));
    mesh.triangle(first, first + (outward ? 2 : 3), first + (outward ? 3 : 2));
  }

  /** The crown is lit as one round body, and is darker below. */
  private int leafy(Coordinate point, Vector2D inPicture) {
    double up = Math.max(0, (point.z - look.foot) / (1 - look.foot));
    double light = shade * (0.8 + 0.25 * up);
    return mesh.vertex(
        point,
        outward(point),
        inPicture,
        Colours.pack(
            light * shade * Colours.part(look.leaves, 0),
            light * Colours.part(look.leaves, 1),
            light * Colours.part(look.leaves, 2)));
  }

  private Vector3D outward(Coordinate point) {
    double up = (point.z - look.foot) / (1 - look.foot);
    return new Vector3D(point.x, point.y, kind == TreeKind.CONIFER ? 0.5 : 2 * up - 0.6);
  }

  private static Vector2D inSquare(Vector2D square, double across, double down) {
    return square.add(new Vector2D(across, 0.01 + 0.98 * down).divide(2));
  }

  private static Coordinate polar(double angle, double radius, double height) {
    return new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle), height);
  }

  private static Coordinate plus(Coordinate point, Coordinate step, double times) {
    return new Coordinate(
        point.x + times * step.x, point.y + times * step.y, point.z + times * step.z);
  }
}
