/** Measurements of speed and memory. See docs/benchmarks.md. */
package org.mapremix.benchmarks;
