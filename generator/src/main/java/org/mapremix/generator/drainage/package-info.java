/** Shared: where water runs, and the sea, lakes and rivers that a map must have. */
package org.mapremix.generator.drainage;
