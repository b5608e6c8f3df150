/** Tells what kind of file a user has brought, and what to do with a kind that is not read. */
package org.mapremix.ingest.formats;
