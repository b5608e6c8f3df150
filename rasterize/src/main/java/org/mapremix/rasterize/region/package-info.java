/** Builds a region from elevation models, OpenStreetMap data and imagery. */
package org.mapremix.rasterize.region;
