/** Finds the places of a finished map, and invents names for them that sound like real ones. */
package org.mapremix.generator.names;
