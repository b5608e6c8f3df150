package org.mapremix.ingest.dem;

/** A rectangle of cells. It is empty when its width or height is 0. */
public record Window(int left, int top, int width, int height) {
  /** The first column past the window. */
  public int right() {
    return left + width;
  }

  /** The first row past the window. */
  public int bottom() {
    return top + height;
  }

  public long cells() {
    return (long) width * height;
  }

  public Window intersection(Window other) {
    int x = Math.max(left, other.left);
    int y = Math.max(top, other.top);
    return new Window(
        x,
        y,
        Math.max(0, Math.min(right(), other.right()) - x),
        Math.max(0, Math.min(bottom(), other.bottom()) - y));
  }

  public Window union(Window other) {
    int x = Math.min(left, other.left);
    int y = Math.min(top, other.top);
    return new Window(
        x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
  }

  public Window shifted(int columns, int rows) {
    return new Window(left + columns, top + rows, width, height);
  }
}
