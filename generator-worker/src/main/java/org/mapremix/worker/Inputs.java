package org.mapremix.worker;

import java.nio.file.Path;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.jobs.order.StyleChoice;

/** Finds what an order names. A name that leads nowhere is bad input. */
interface Inputs {
  /** A sketch, or a source of a region. */
  Path file(String name);

  /** A region's map folder. */
  Path region(String name);

  Style style(StyleChoice choice);

  ModelFile model(String name);
}
