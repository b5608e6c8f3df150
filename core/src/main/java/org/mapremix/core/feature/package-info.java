/**
 * Rivers, roads, buildings and waters as geometry in map metres, and the codes of water and cover.
 */
package org.mapremix.core.feature;
