/** Reads OpenStreetMap extracts, PBF or XML, into features on a grid. */
package org.mapremix.ingest.osm;
