package org.mapremix.rasterize.sheet;

import java.util.List;
import org.mapremix.rasterize.drawing.Text;

/**
 * One way to set a name, with a height if it has one.
 *
 * @param cost the cheapest way that fits is taken
 */
record Label(List<Text> lines, double cost) {
  Label dearer(double by) {
    return new Label(lines, cost + by);
  }
}
