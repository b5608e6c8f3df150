/**
 * Makes maps. {@link MapGenerator} starts from a sketch or a region, and {@code Pipeline} runs the
 * stages. ARCHITECTURE.md groups the packages below this one.
 */
package org.mapremix.generator;
