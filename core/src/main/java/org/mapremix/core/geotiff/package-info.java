/** Reads and writes GeoTIFF, with its position on the earth. */
package org.mapremix.core.geotiff;
