package org.mapremix.core;

/** Hears how long work is going. A listener cancels the work by throwing from {@link #update}. */
public interface Progress {
  Progress SILENT = (stage, done) -> {};

  /**
   * @param stage what is being done, in a word or two
   * @param done share of the whole work that is finished, 0 to 1
   */
  void update(String stage, double done);

  /** Something the user should know about the input or the result. */
  default void note(String message) {}

  /** A listener for a part of the work: its 0 to 1 becomes {@code from} to {@code to} here. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void update(String stage, double done) {
        whole.update(stage, from + (to - from) * done);
      }

      @Override
      public void note(String message) {
        whole.note(message);
      }
    };
  }
}
