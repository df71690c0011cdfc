package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;

/** Bounds undo histories as {@code undo-limit} and its two relatives ask. */
final class UndoLimits {
  private final Symbol softLimit;
  private final Symbol strongLimit;
  private final Symbol outerLimit;

  UndoLimits(Interpreter lisp) {
    softLimit = lisp.intern("undo-limit");
    strongLimit = lisp.intern("undo-strong-limit");
    outerLimit = lisp.intern("undo-outer-limit");
  }

  boolean isTooLargeForOneCommand(long size) {
    return size > valueOf(outerLimit);
  }

  /** Trimming walks the history, so it waits until a fair share of that is new. */
  boolean isWorthTrimming(long addedSize) {
    return addedSize > Math.min(valueOf(softLimit), valueOf(strongLimit)) / 4;
  }

  /** Cuts whole old groups off a history. The newest group always stays. */
  void trim(Cons history) {
    long size = 0;
    Cons lastKept = null;
    CycleCheck cycle = new CycleCheck(history);
    for (Object tail = history; tail instanceof Cons cell; tail = cycle.next(cell)) {
      size += sizeOf(cell.car);
      if (lastKept != null && size > valueOf(strongLimit)) {
        lastKept.cdr = NIL;
        return;
      }
      if (cell.cdr instanceof Cons next && next.car == NIL) {
        lastKept = cell;
        if (size > valueOf(softLimit)) {
          cell.cdr = NIL;
          return;
        }
      }
    }
  }

  private static long sizeOf(Object entry) {
    return entry instanceof Cons pair && pair.car instanceof LispString text
        ? UndoLog.ENTRY_SIZE + (long) text.length()
        : UndoLog.ENTRY_SIZE;
  }

  private static long valueOf(Symbol limit) {
    return limit.valueOrNil() instanceof Long size ? size : Long.MAX_VALUE;
  }
}
