package dev.wick.lisp.value;

/** Leaves running Lisp code early. It is control flow, so it records no Java stack trace. */
public abstract class NonLocalExit extends RuntimeException {
  protected NonLocalExit() {
    super(null, null, false, false);
  }
}
