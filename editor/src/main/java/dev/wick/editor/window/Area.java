package dev.wick.editor.window;

/** A rectangle of the screen, in cells. */
public record Area(int left, int top, int width, int height) {
  int extent(Axis axis) {
    return axis == Axis.STACKED ? height : width;
  }

  /** Returns the slice that starts {@code offset} cells along the axis. */
  Area slice(Axis axis, int offset, int extent) {
    return axis == Axis.STACKED
        ? new Area(left, top + offset, width, extent)
        : new Area(left + offset, top, extent, height);
  }
}
