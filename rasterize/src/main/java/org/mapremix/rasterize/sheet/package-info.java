/** A map drawn for print, with its names, legend and frame, in one of two looks. */
package org.mapremix.rasterize.sheet;
