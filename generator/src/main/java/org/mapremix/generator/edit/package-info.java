/** Cuts a part out of a finished map, says what is asked of it, and puts the new part back. */
package org.mapremix.generator.edit;
