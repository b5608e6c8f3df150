/** Draws features onto a map's rasters, and saves a finished map with its preview. */
package org.mapremix.rasterize;
