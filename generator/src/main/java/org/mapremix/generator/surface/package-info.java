/** Paints a map's ground from its cover, with pix2pix's colours and pattern. */
package org.mapremix.generator.surface;
