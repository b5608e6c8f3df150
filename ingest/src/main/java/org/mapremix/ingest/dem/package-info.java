/** Reads elevation models, and joins several into one. */
package org.mapremix.ingest.dem;
