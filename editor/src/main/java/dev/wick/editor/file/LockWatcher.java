package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.BufferListener;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;

/** Tells the Lisp that keeps file locks when a buffer gains or loses unsaved changes. */
final class LockWatcher implements BufferListener {
  private final Interpreter lisp;
  private final Symbol truename;
  private final Symbol holders;

  LockWatcher(Interpreter lisp) {
    this.lisp = lisp;
    truename = lisp.intern("buffer-file-truename");
    holders = lisp.intern("lock--holders");
  }

  @Override
  public void beforeFirstChange(Buffer buffer) {
    if (truename.valueOrNil() != NIL) {
      lisp.call("lock--before-first-change");
    }
  }

  @Override
  public void modifiedFlagChanged(Buffer buffer) {
    if (truename.valueOrNil() != NIL || holders.valueOrNil() != NIL) {
      lisp.call("lock--follow-modified-flag");
    }
  }

  @Override
  public void beforeKill(Buffer buffer) {
    if (holders.valueOrNil() != NIL) {
      lisp.call("lock--release", buffer);
    }
  }
}
