/**
 * Stage: turns paint into ranges and valleys, and gives fine cells their ground, with the two
 * flow-matching networks of {@link Tier}. {@link Landforms} and {@link Refinement} sample them, and
 * {@link LandformLesson} trains them.
 */
package org.mapremix.generator.landform;
