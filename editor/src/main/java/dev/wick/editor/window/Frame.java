package dev.wick.editor.window;

import dev.wick.lisp.value.Opaque;

/** The Lisp value that stands for the whole screen. */
final class Frame implements Opaque {
  @Override
  public String typeName() {
    return "frame";
  }

  @Override
  public String printed() {
    return "#<frame F1>";
  }
}
