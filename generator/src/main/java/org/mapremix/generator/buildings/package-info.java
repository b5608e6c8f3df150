/** Stage: puts buildings on plots along the roads and streets. */
package org.mapremix.generator.buildings;
