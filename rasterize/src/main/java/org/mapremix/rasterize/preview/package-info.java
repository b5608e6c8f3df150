/** Draws a map as a shaded, tinted picture. */
package org.mapremix.rasterize.preview;
