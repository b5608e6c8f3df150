/** A page of shapes, pictures and text, and its writers: SVG, PDF and PNG. It knows no maps. */
package org.mapremix.rasterize.drawing;
