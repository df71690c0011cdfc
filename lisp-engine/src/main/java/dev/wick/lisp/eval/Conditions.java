package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Heap;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.NonLocalExit;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Decides where errors and throws land. */
public final class Conditions {
  private final Interpreter lisp;
  private final MemoryReserve reserve = new MemoryReserve();
  private Object catchTags = NIL;
  private @Nullable LispError lastHandled;

  Conditions(Interpreter lisp) {
    this.lisp = lisp;
  }

  public MemoryReserve reserve() {
    return reserve;
  }

  /** Returns {@code exit}, after making room for cleanup forms if it is due to a full heap. */
  public Throwable unwinding(Throwable exit) {
    if (exit instanceof OutOfMemoryError) {
      reserve.release();
    }
    return exit;
  }

  /**
   * Returns the Lisp error for anything that Java threw, so that no failure gets past Lisp's
   * handlers. Rethrows a throw or a {@link Halt}, which are not failures.
   */
  public LispError asError(Throwable thrown) {
    if (thrown instanceof LispError error) {
      return error;
    }
    if (thrown instanceof NonLocalExit exit) {
      throw exit;
    }
    if (thrown instanceof StackOverflowError) {
      return Errors.error("Lisp nesting is too deep for the stack");
    }
    if (thrown instanceof OutOfMemoryError) {
      reserve.release();
      reserve.noteHandled();
      return Heap.exhausted();
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String where =
        trace.length == 0
            ? ""
            : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
    String detail = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
    return Errors.error(
        "Internal error" + where + ", " + thrown.getClass().getSimpleName() + detail);
  }

  /** Returns (SYMBOL . DATA) for {@code error}. */
  public Cons descriptor(LispError error) {
    return error.descriptor(lisp.obarray());
  }

  /** Tells whether a handler for {@code wanted}, a condition or a list of them, takes the error. */
  public boolean handles(Object wanted, LispError error) {
    Object conditions =
        descriptor(error).car instanceof Symbol symbol ? lisp.get(symbol, "error-conditions") : NIL;
    for (Object name : Lists.isList(wanted) ? Lists.toArray(wanted) : new Object[] {wanted}) {
      if (name == T || Lists.memq(name, conditions) != NIL) {
        return true;
      }
    }
    return false;
  }

  public void noteHandled(LispError error) {
    lastHandled = error;
  }

  /**
   * Returns the error that a handler took last, with its location and backtrace, if its data is
   * that very list. Otherwise returns null.
   */
  public @Nullable LispError handled(Object data) {
    return lastHandled != null && descriptor(lastHandled).cdr == data ? lastHandled : null;
  }

  /** Returns what to throw to leave the {@code catch} of {@code tag}, or else a no-catch error. */
  public NonLocalExit throwTo(Object tag, Object value) {
    return tag != NIL && Lists.memq(tag, catchTags) instanceof Cons target
        ? new Throw(target, value)
        : new LispError("no-catch", tag, value);
  }

  /** Starts a {@code catch} of {@code tag}, and returns what identifies it from then on. */
  public Cons enterCatch(Object tag) {
    Cons target = new Cons(tag, catchTags);
    catchTags = target;
    return target;
  }

  public void leaveCatch(Cons target) {
    catchTags = target.cdr;
  }

  /** Leaves a {@code catch}. Returns the value if {@code exit} is a throw to it, else null. */
  public @Nullable Object leaveCatch(Cons target, Throwable exit) {
    leaveCatch(target);
    return exit instanceof Throw thrown && thrown.target == target ? thrown.value : null;
  }

  private static final class Throw extends NonLocalExit {
    final Cons target;
    final Object value;

    Throw(Cons target, Object value) {
      this.target = target;
      this.value = value;
    }
  }
}
