/** Fetches elevation models and OpenStreetMap data for an area, and keeps them. */
package org.mapremix.ingest.download;
