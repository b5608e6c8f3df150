/** Reads a user's list of place names. */
package org.mapremix.ingest.names;
