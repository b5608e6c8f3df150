package org.mapremix.generator;

import java.util.ArrayList;
import java.util.List;
import org.mapremix.core.Progress;

/** Keeps the notes that it is given. */
public final class Notes implements Progress {
  public final List<String> said = new ArrayList<>();

  @Override
  public void update(String stage, double done) {}

  @Override
  public void note(String message) {
    said.add(message);
  }
}
