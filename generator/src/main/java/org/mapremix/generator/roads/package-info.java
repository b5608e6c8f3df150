/** Stage: joins settlements with roads, by least-cost routes. */
package org.mapremix.generator.roads;
