package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Reads values of the {@code display} property. Those that a terminal cannot show do nothing. */
final class DisplaySpecs {
  /** Bounds a list of specifications, which may be circular. */
  private static final int MOST_SPECS = 64;

  private static final int WIDEST_SPACE = 10_000;

  private DisplaySpecs() {}

  /**
   * Returns what {@code value} shows instead of its text, or null if the text stays. A stretch of
   * space is one space that has the specification as its property {@code display}.
   */
  static @Nullable LispString replacement(Object value, Symbol display) {
    LispString found = ofOne(value, display);
    Object rest = value;
    for (int left = MOST_SPECS; found == null && left > 0 && rest instanceof Cons cell; left--) {
      if (cell.car instanceof Symbol) {
        break;
      }
      found = ofOne(cell.car, display);
      rest = cell.cdr;
    }
    return found;
  }

  static boolean isSpace(Object spec) {
    return spec instanceof Cons list && Symbol.is(list.car, "space");
  }

  /** Returns the cells that a stretch of space takes when it starts at {@code column}. */
  static int spaceWidth(Object spec, int column) {
    Object rest = spec instanceof Cons list ? list.cdr : NIL;
    for (int left = MOST_SPECS;
        left > 0 && rest instanceof Cons key && key.cdr instanceof Cons value;
        left--, rest = value.cdr) {
      if (value.car instanceof Number number) {
        int cells = (int) Math.max(0, Math.min(number.doubleValue(), WIDEST_SPACE));
        if (Symbol.is(key.car, ":width")) {
          return cells;
        }
        if (Symbol.is(key.car, ":align-to")) {
          return Math.max(cells - column, 0);
        }
      }
    }
    return 1;
  }

  private static @Nullable LispString ofOne(Object spec, Symbol display) {
    if (spec instanceof LispString string) {
      return string;
    }
    if (isSpace(spec)) {
      LispStringBuilder space = new LispStringBuilder().append(' ');
      space.properties().set(0, 1, Lists.of(display, spec));
      return space.build();
    }
    if (!(spec instanceof Cons list)) {
      return null;
    }
    if (list.car instanceof Cons where && Symbol.is(where.car, "margin")) {
      boolean inText = where.cdr instanceof Cons side && side.car == NIL;
      return inText && list.cdr instanceof Cons shown && shown.car instanceof LispString string
          ? string
          : LispString.of("");
    }
    boolean inFringe = Symbol.is(list.car, "left-fringe") || Symbol.is(list.car, "right-fringe");
    return inFringe ? LispString.of("") : null;
  }
}
