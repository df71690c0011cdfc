package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;

/** Reads raw syntax codes: a class in the low bits, and flags above it. */
final class Codes {
  /** Stands for a character that has no bearing on the next. */
  static final int NONE = 0;

  static final int STARTS_OPENER = 1 << 16;
  static final int ENDS_OPENER = 1 << 17;
  static final int STARTS_CLOSER = 1 << 18;
  static final int ENDS_CLOSER = 1 << 19;
  static final int PREFIX = 1 << 20;
  static final int STYLE_B = 1 << 21;
  static final int NESTS = 1 << 22;
  static final int STYLE_C = 1 << 23;

  private Codes() {}

  static boolean has(int code, int flags) {
    return (code & flags) != 0;
  }

  static boolean is(int code, SyntaxClass syntax) {
    return SyntaxClass.ofCode(code) == syntax;
  }

  static boolean escapes(int code) {
    return is(code, SyntaxClass.ESCAPE) || is(code, SyntaxClass.CHARACTER_QUOTE);
  }

  static boolean continuesSymbol(int code) {
    return is(code, SyntaxClass.WORD)
        || is(code, SyntaxClass.SYMBOL)
        || is(code, SyntaxClass.PREFIX);
  }
}
