package org.mapremix.generator.model;

import java.awt.image.BufferedImage;
import org.mapremix.generator.nn.Lesson;

/** The training of a GAN that has a file of its own. */
public interface ModelLesson extends Lesson {
  /** What the averaged weights make now, from the same inputs each time. */
  BufferedImage samples();
}
