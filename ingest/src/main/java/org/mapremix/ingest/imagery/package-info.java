/** Reads georeferenced pictures of the ground. */
package org.mapremix.ingest.imagery;
