package dev.wick.editor.window;

/** The direction in which the children of a window follow each other. */
enum Axis {
  STACKED,
  SIDE_BY_SIDE
}
