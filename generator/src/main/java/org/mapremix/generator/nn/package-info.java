/** Learning: layers, networks and optimisers over ND4J, which no other package touches. */
package org.mapremix.generator.nn;
