/** Shapes fine terrain for what lies on it: shores, river beds, roads and the pads of houses. */
package org.mapremix.generator.earthworks;
