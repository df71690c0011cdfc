package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;

/** Refuses changes to read-only buffers and text. Each method is about the current buffer. */
final class ReadOnly {
  private final PropertyRules rules;
  private final Stickiness stickiness;
  private final Symbol bufferReadOnly;
  private final Symbol inhibit;
  private final Symbol readOnly;

  ReadOnly(Interpreter lisp, PropertyRules rules, Stickiness stickiness) {
    this.rules = rules;
    this.stickiness = stickiness;
    bufferReadOnly = lisp.intern("buffer-read-only");
    inhibit = lisp.intern("inhibit-read-only");
    readOnly = lisp.intern("read-only");
  }

  /** Signals unless the span may change. An empty span stands for an insertion. */
  void check(Buffer buffer, Span span) {
    checkBuffer(buffer, span.start());
    PropertyRuns runs = buffer.properties();
    if (runs.isEmpty() || inhibit.valueOrNil() == T) {
      return;
    }
    if (span.isEmpty()) {
      checkInsertion(buffer, span.start());
      return;
    }
    for (int offset = span.start() - 1; offset < span.end() - 1; offset = runs.runEnd(offset)) {
      checkText(runs.at(offset));
      checkBuffer(buffer, offset + 1);
    }
  }

  /** Signals if the buffer is read-only and the text at the position is not exempt. */
  void checkBuffer(Buffer buffer, int position) {
    if (bufferReadOnly.valueOrNil() != NIL
        && inhibit.valueOrNil() == NIL
        && buffer.propertyAt(position, inhibit) == NIL) {
      throw new LispError("buffer-read-only", buffer);
    }
  }

  private void checkInsertion(Buffer buffer, int position) {
    PropertyRuns runs = buffer.properties();
    if (position < buffer.pointMax() && stickiness.sticksInFront(runs.at(position - 1), readOnly)) {
      checkText(runs.at(position - 1));
    }
    if (position > buffer.pointMin() && stickiness.sticksBehind(runs.at(position - 2), readOnly)) {
      checkText(runs.at(position - 2));
    }
  }

  private void checkText(Object plist) {
    Object reason = rules.valueIn(plist, readOnly);
    if (reason == NIL || rules.valueIn(plist, inhibit) != NIL) {
      return;
    }
    Object excused = inhibit.valueOrNil();
    if (excused instanceof Cons ? Lists.memq(reason, excused) == NIL : excused == NIL) {
      throw reason instanceof LispString
          ? new LispError("text-read-only", reason)
          : new LispError("text-read-only");
    }
  }
}
