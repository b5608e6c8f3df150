/**
 * Shared: the pixel-RNNs that say how likely a river, a town, a road or a forest is in each cell,
 * and their training.
 */
package org.mapremix.generator.fields;
