package dev.wick.lisp.builtin.format;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;

/** How the grave accents and apostrophes of a message are shown. */
public enum QuoteStyle {
  CURVE('‘', '’'),
  STRAIGHT('\'', '\''),
  GRAVE('`', '\'');

  private final char opening;
  private final char closing;

  QuoteStyle(char opening, char closing) {
    this.opening = opening;
    this.closing = closing;
  }

  /** Returns the style that {@code text-quoting-style} asks for. */
  static QuoteStyle current(Interpreter lisp) {
    Object style = lisp.value("text-quoting-style");
    if (Symbol.is(style, "grave")) {
      return GRAVE;
    }
    return Symbol.is(style, "straight") ? STRAIGHT : CURVE;
  }

  /** Returns an error that says {@code message}, with its quotes in the current style. */
  public static LispError error(Interpreter lisp, String message) {
    QuoteStyle style = current(lisp);
    return Errors.error(message.replace('\'', style.closing).replace('`', style.opening));
  }

  /** Returns what stands for {@code character}, which is itself unless it is a quote. */
  int restyle(int character) {
    return switch (character) {
      case '`' -> opening;
      case '\'' -> closing;
      default -> character;
    };
  }
}
