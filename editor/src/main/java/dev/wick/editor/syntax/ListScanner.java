package dev.wick.editor.syntax;

import dev.wick.lisp.value.LispError;
import org.jspecify.annotations.Nullable;

/** Moves over balanced expressions, in the direction that a subclass reads. */
abstract sealed class ListScanner permits ForwardScanner, BackwardScanner {
  /** What counts as one step. */
  enum Unit {
    LIST,
    EXPRESSION
  }

  final Source source;
  final boolean skipsComments;
  int position;

  private final Unit unit;
  private final long floor;
  private long depth;
  private int lastAtFloor;
  private boolean insidePair;

  ListScanner(Source source, Unit unit, int position, long depth) {
    this.source = source;
    this.unit = unit;
    this.position = position;
    this.depth = depth;
    floor = Math.min(depth, 0);
    lastAtFloor = position;
    skipsComments = source.skipsComments();
  }

  abstract boolean atEdge();

  /** The position of the character that comes next. */
  abstract int next();

  /** Reads one token, and tells whether that completes a step. */
  abstract boolean readToken();

  /** Returns the position after {@code count} steps, or null if the text ends between steps. */
  final @Nullable Long scan(long count) {
    long left = count;
    while (left > 0 && !atEdge()) {
      if (depth == floor) {
        lastAtFloor = next();
      }
      left -= readToken() ? 1 : 0;
    }
    if (left == 0) {
      return (long) position;
    }
    requireTopLevel();
    return null;
  }

  final boolean atomsCount() {
    return depth == 0 && unit == Unit.EXPRESSION;
  }

  final boolean enterList() {
    return ++depth == 0;
  }

  final boolean leaveList() {
    if (--depth < floor) {
      throw failure("Containing expression ends prematurely");
    }
    return depth == 0;
  }

  /** Handles a delimiter such as TeX's $, which may be doubled. Reading goes by {@code step}. */
  final boolean passPairedDelimiter(int character, int step) {
    if (unit == Unit.LIST) {
      return false;
    }
    if (!atEdge() && source.charAt(next()) == character) {
      position += step;
    }
    insidePair = !insidePair;
    return insidePair ? enterList() : leaveList();
  }

  final void requireTopLevel() {
    if (depth != 0) {
      throw unbalanced();
    }
  }

  final void requireMoreText() {
    if (atEdge()) {
      throw unbalanced();
    }
  }

  private LispError unbalanced() {
    return failure("Unbalanced parentheses");
  }

  private LispError failure(String message) {
    return new LispError("scan-error", message, lastAtFloor, position);
  }
}
