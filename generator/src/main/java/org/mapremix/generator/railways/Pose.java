package org.mapremix.generator.railways;

import org.mapremix.generator.layout.Vec;

/**
 * A train at one point of a line.
 *
 * @param heading a unit vector
 * @param height metres of the rails above the sea
 */
record Pose(Vec place, Vec heading, double height) {
  Pose reversed() {
    return new Pose(place, heading.times(-1), height);
  }
}
