/**
 * Stage: turns paint into ranges and valleys with a flow-matching network. {@link Landforms}
 * samples it, and {@link LandformLesson} trains it.
 */
package org.mapremix.generator.landform;
