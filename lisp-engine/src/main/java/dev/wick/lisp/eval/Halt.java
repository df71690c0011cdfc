package dev.wick.lisp.eval;

import dev.wick.lisp.value.NonLocalExit;

/** Stops all Lisp at once, as ending the process would: no handler or cleanup form runs. */
public final class Halt extends NonLocalExit {
  private final int status;

  public Halt(int status) {
    this.status = status;
  }

  /** Returns the exit status that was asked for. */
  public int status() {
    return status;
  }
}
