package dev.wick.lisp.builtin.format;

import dev.wick.lisp.annotation.Service;

/** Measures characters for the widths and precisions of {@code %s} and {@code %c}. */
@Service
public interface DisplayWidths {
  /** Returns how many columns a Unicode character from U+00A0 on takes: 0, 1 or 2. */
  int columns(int codePoint);

  /** Returns a measure that knows marks and the main blocks of wide characters, with no table. */
  static DisplayWidths approximate() {
    return new ApproximateWidths();
  }
}
