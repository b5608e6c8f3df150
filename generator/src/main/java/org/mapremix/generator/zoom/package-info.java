/**
 * Stage: takes a window of a finished map to finer cells. What it makes at a place depends only on
 * the map near that place, so windows that touch agree.
 */
package org.mapremix.generator.zoom;
