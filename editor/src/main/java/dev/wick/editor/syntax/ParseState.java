package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a forward parse knows at one position, and its form as a Lisp list. */
final class ParseState {
  static final int NO_STRING = -1;
  static final int FENCE = -2;
  static final int NOWHERE = -1;

  int depth;
  int leastDepth;
  final List<Integer> openLists = new ArrayList<>();
  int lastComplete = NOWHERE;

  /** The character that ends the current string, {@link #FENCE} or {@link #NO_STRING}. */
  int terminator = NO_STRING;

  @Nullable OpenComment comment;

  /** Where the current string or comment starts. */
  int start = NOWHERE;

  boolean escaped;

  /** The code of the last character read, if that may combine with the next one. */
  int pending = Codes.NONE;

  /** Reads as much of a state as {@code list} holds, to parse on from it. */
  static ParseState fromLisp(Object list) {
    ParseState state = new ParseState();
    state.depth = intOr(Lists.nth(0, list), 0);
    state.leastDepth = state.depth;
    Object string = Lists.nth(3, list);
    state.terminator = string == NIL ? NO_STRING : intOr(string, FENCE);
    state.escaped = Lists.nth(5, list) != NIL;
    state.start = intOr(Lists.nth(8, list), NOWHERE);
    for (Object open : Lists.toArray(Lists.nth(9, list))) {
      state.openLists.add(intOr(open, NOWHERE));
    }
    state.pending = intOr(Lists.nth(10, list), Codes.NONE);
    Object nesting = Lists.nth(4, list);
    if (nesting != NIL) {
      Object style = Lists.nth(7, list);
      int number = style == NIL ? 0 : intOr(style, Delimiter.FENCE_STYLE);
      int levels = intOr(nesting, 0);
      state.comment = new OpenComment(new Delimiter(number, levels > 0, 1), Math.max(1, levels));
    }
    return state;
  }

  Object toLisp(Interpreter lisp) {
    boolean combines = escaped || Codes.has(pending, Codes.STARTS_OPENER | Codes.STARTS_CLOSER);
    List<Long> opens = new ArrayList<>();
    for (int open : openLists) {
      opens.add((long) open);
    }
    return Lists.of(
        (long) depth,
        position(openLists.isEmpty() ? NOWHERE : openLists.get(openLists.size() - 1)),
        position(lastComplete),
        terminator == FENCE ? Symbol.T : position(terminator),
        nesting(),
        Symbol.of(escaped),
        (long) leastDepth,
        style(lisp),
        position(comment != null || terminator != NO_STRING ? start : NOWHERE),
        Lists.from(opens),
        combines || (comment != null && Codes.escapes(pending)) ? Long.valueOf(pending) : NIL);
  }

  private Object nesting() {
    if (comment == null) {
      return NIL;
    }
    return comment.opener.nests() ? Long.valueOf(comment.depth) : Symbol.T;
  }

  private Object style(Interpreter lisp) {
    if (comment == null || comment.opener.style() == 0) {
      return NIL;
    }
    return comment.opener.isFence()
        ? lisp.intern("syntax-table")
        : Long.valueOf(comment.opener.style());
  }

  private static Object position(int value) {
    return value < 0 ? NIL : Long.valueOf(value);
  }

  private static int intOr(Object value, int fallback) {
    return value instanceof Long number ? number.intValue() : fallback;
  }
}
