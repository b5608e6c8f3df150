/**
 * Stage: from a sketch or a region to heights on the map's own cells, doubling the resolution with
 * the pixel-RNN and the refiner.
 */
package org.mapremix.generator.altitude;
