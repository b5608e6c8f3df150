/** Writes maps for game engines and map tools. {@link ExportFormat} lists the formats. */
package org.mapremix.rasterize.export;
