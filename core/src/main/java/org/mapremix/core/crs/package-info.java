/** Coordinate systems, and the way between degrees and a map's metres. */
package org.mapremix.core.crs;
