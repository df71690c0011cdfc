package dev.wick.lisp.builtin.format;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.PropertyRuns;

/** Writes text for one of the directives s, S and c, cut and padded by its width on a screen. */
final class TextField {
  private static final int DEFAULT_TAB_WIDTH = 8;
  private static final int LARGEST_TAB_WIDTH = 1000;
  private static final int CARET_COLUMNS = 2;
  private static final int OCTAL_COLUMNS = 4;

  private final Interpreter lisp;
  private final Directive directive;

  TextField(Interpreter lisp, Directive directive) {
    this.lisp = lisp;
    this.directive = directive;
  }

  void write(LispString text, LispStringBuilder out) {
    int limit = directive.columnLimit();
    int end = limit == 0 ? 0 : text.length();
    long used = 0;
    if (directive.width() > 0 || limit != Integer.MAX_VALUE) {
      for (int i = 0; i < end; i++) {
        int columns = columns(text.get(i));
        if (used + columns > limit) {
          end = i;
        } else {
          used += columns;
        }
      }
    }
    String padding = " ".repeat((int) Math.max(0, directive.width() - used));
    if (!directive.has('-')) {
      out.append(padding);
    }
    int start = out.length();
    out.append(text, 0, end);
    if (directive.has('-')) {
      out.append(padding);
    }
    if (text.hasProperties() && end > 0) {
      // Properties that reach the end of the text also cover the padding after it.
      PropertyRuns runs = text.properties();
      if (runs.runEnd(end - 1) >= text.length()) {
        out.properties().set(start + runs.runStart(end - 1), out.length(), runs.at(end - 1));
      }
    }
  }

  private int columns(int character) {
    if (character < 0x80 && directive.letter() == 'c') {
      return 1;
    }
    if (character == '\n') {
      return 0;
    }
    if (character == '\t') {
      return lisp.value("tab-width") instanceof Long tab && tab > 0 && tab <= LARGEST_TAB_WIDTH
          ? tab.intValue()
          : DEFAULT_TAB_WIDTH;
    }
    if (character < ' ' || character == 0x7F) {
      return lisp.intern("ctl-arrow").valueOrNull() == NIL ? OCTAL_COLUMNS : CARET_COLUMNS;
    }
    if (character < 0x80) {
      return 1;
    }
    if (character < 0xA0 || Chars.isRawByte(character)) {
      return OCTAL_COLUMNS;
    }
    return character > Character.MAX_CODE_POINT
        ? 1
        : lisp.service(DisplayWidths.class).columns(character);
  }
}
