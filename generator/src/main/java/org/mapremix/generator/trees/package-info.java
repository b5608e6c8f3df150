/** Plants single trees on a fine map, by rules: in forests, hedges and gardens, and on banks. */
package org.mapremix.generator.trees;
