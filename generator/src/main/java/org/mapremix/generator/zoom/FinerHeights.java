package org.mapremix.generator.zoom;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.Mirror;
import org.mapremix.generator.landform.Refinement;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.Coverages;

/**
 * A map's heights on finer cells. The first level has cells of a half to a quarter of the map's,
 * and is held to the map. Each later one doubles the one before it.
 */
@Internal
public final class FinerHeights {
  /** The most cells of the first level along one of the map's. */
  private static final double MOST_RATIO = 4.001;

  /**
   * The mean of the new ground over one of the map's cells strays from it by less than these
   * metres. The slack lets the network smooth away a radar's noise.
   */
  private static final double SLACK = 1.5;

  private static final int HOLDING_ROUNDS = 2;

  /** A blur by this share of a cell's side is about the mean over that cell. */
  private static final double CELL_BLUR = 0.29;

  /**
   * Share of its detail and its slack that ground keeps where people have levelled it, or water
   * has.
   */
  private static final double LEVELLED = 0.4;

  private final GeoMap map;
  private final Function<Tier, LandformModel> models;
  private final Dice dice;

  public FinerHeights(GeoMap map, Function<Tier, LandformModel> models, Dice dice) {
    this.map = map;
    this.models = models;
    this.dice = dice;
  }

  /** Metres. Shores are not fitted yet. */
  public Raster on(Tile wanted, Progress progress) {
    boolean first = map.grid().cell() / wanted.cell() <= MOST_RATIO;
    boolean slim = !first && Tier.of(wanted.cell()) == Tier.FINE;
    Tile tile =
        wanted
            .grown(slim ? Refinement.DOUBLING_HALO : Refinement.HALO)
            .aligned(Refinement.ALIGNMENT);
    return wanted.cut(first ? first(tile, progress) : doubled(tile, progress), tile);
  }

  private Raster first(Tile tile, Progress progress) {
    Tile old = tile.covering(map.grid().cell());
    Raster heights = Mirror.sloping(map.height(), old.left(), old.top(), old.width(), old.height());
    Raster ruggedness = Filters.blur(levelled(old), 0.7).map(share -> 1 - (1 - LEVELLED) * share);
    double ratio = old.cell() / tile.cell();
    Raster land =
        refinement(
                tile,
                tile.read(heights, old),
                Optional.of(rivers(tile)),
                Optional.of(tile.read(ruggedness, old)))
            .from(ratio, progress);
    Raster goal =
        means(land, tile, old)
            .combine(heights, (made, h) -> made - h)
            .combine(ruggedness, (stray, share) -> SLACK * share * Math.tanh(stray / SLACK / share))
            .combine(heights, Double::sum);
    for (int round = 0; round < HOLDING_ROUNDS; round++) {
      Raster missing = goal.combine(means(land, tile, old), (h, made) -> h - made);
      land = land.combine(tile.read(missing, old), Double::sum);
    }
    return land;
  }

  private static Raster means(Raster land, Tile tile, Tile old) {
    return old.read(Filters.blur(land, CELL_BLUR * old.cell() / tile.cell()), tile);
  }

  private Raster doubled(Tile tile, Progress progress) {
    Tile coarser = tile.covering(2 * tile.cell());
    Raster smooth = tile.read(on(coarser, progress.part(0, 0.4)), coarser);
    return refinement(tile, smooth, Optional.empty(), Optional.empty())
        .doubled(progress.part(0.4, 1));
  }

  private Refinement refinement(
      Tile tile, Raster smooth, Optional<Raster> rivers, Optional<Raster> ruggedness) {
    Tile old = tile.covering(map.grid().cell());
    Raster sea =
        tile.read(old.cut(map.water(), kind -> kind == Water.SEA), old)
            .map(share -> share > 0.5 ? 1 : 0);
    return new Refinement(
        new Refinement.Smooth(
            smooth, sea, rivers, ruggedness, tile.cell(), tile.left(), tile.top()),
        models,
        dice.fork(Math.round(1000 * tile.cell())));
  }

  /** 1 on water, fields and built ground. */
  private Raster levelled(Tile old) {
    Raster levelled =
        old.cut(map.water(), kind -> kind != Water.LAND)
            .combine(old.cut(map.coverage().buildings(), share -> share > 0), Math::max)
            .combine(old.cut(map.coverage().roads(), share -> share > 0), Math::max);
    return map.cover()
        .map(
            cover ->
                old.cut(
                    cover, code -> code == Cover.FARMLAND.code() || code == Cover.BUILT_UP.code()))
        .map(farmed -> farmed.combine(levelled, Math::max))
        .orElse(levelled);
  }

  private Raster rivers(Tile tile) {
    List<River> rivers = Clipping.near(map.features(), tile).rivers();
    return Coverages.of(tile.on(map.grid()), new Features(rivers, List.of(), List.of(), List.of()))
        .rivers()
        .where(share -> share > 0);
  }
}
