/** Reads a picture, a folder of layers or an elevation model as a sketch. */
package org.mapremix.ingest.sketch;
