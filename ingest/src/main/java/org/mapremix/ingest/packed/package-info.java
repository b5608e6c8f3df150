/** Opens files that may be zipped, gzipped or bzipped, and text in any common encoding. */
package org.mapremix.ingest.packed;
