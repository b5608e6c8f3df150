/** Stage: leads farm and forest tracks from the roads into the land. */
package org.mapremix.generator.tracks;
