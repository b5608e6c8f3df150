/** Rasters, the grid that they lie on, and operations on them such as blurs and distances. */
package org.mapremix.core.grid;
