package org.mapremix.cli;

import java.io.Console;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.mapremix.core.Progress;

/** Progress on standard error: a bar on a terminal, a line per stage or tenth in a log. */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int STEPS = 100;

  private final String task;
  private final boolean terminal = onTerminal();
  private ProgressBar bar;
  private String lastStage = "";
  private int lastTenth = -1;

  ConsoleProgress(String task) {
    this.task = task;
  }

  @Override
  public synchronized void update(String stage, double done) {
    int percent = (int) Math.round(done * STEPS);
    if (terminal) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(100)
                .setMaxRenderedLength(100)
                .hideEta()
                .clearDisplayOnFinish()
                .build();
      }
      bar.stepTo(percent).setExtraMessage(stage);
    } else if (!stage.equals(lastStage) || percent / 10 != lastTenth) {
      String filled = "=".repeat(percent / 5);
      System.err.printf("%s [%-20s] %3d%% %s%n", task, filled, percent, stage);
    }
    lastStage = stage;
    lastTenth = percent / 10;
  }

  @Override
  public synchronized void note(String message) {
    close();
    System.err.println(message);
  }

  /** Takes the bar off the screen; the next update brings it back. */
  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  /** From Java 22 a console can exist without a terminal, and has a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
