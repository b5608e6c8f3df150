/** Cuts a map into the raster and vector tiles that web maps show. */
package org.mapremix.rasterize.tiles;
