package dev.wick.editor.display;

import dev.wick.editor.screen.CharWidths;
import dev.wick.lisp.builtin.format.DisplayWidths;

/** Lets {@code format} pad by the same widths as the screen uses. */
public final class FormatWidths implements DisplayWidths {
  @Override
  public int columns(int codePoint) {
    return CharWidths.width(codePoint);
  }
}
