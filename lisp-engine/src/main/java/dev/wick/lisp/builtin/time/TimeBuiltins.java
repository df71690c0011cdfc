package dev.wick.lisp.builtin.time;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.number.Comparison;
import dev.wick.lisp.builtin.number.Numbers;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import java.math.BigInteger;

/** Reads the clock, and adds, compares and converts times. */
final class TimeBuiltins {
  private TimeBuiltins() {}

  @Builtin(
      name = "current-time",
      doc =
          """
          Return the time since the start of 1970 in UTC as (HIGH LOW MICRO PICO).
          That is HIGH * 65536 + LOW seconds, MICRO microseconds and PICO picoseconds.
          Functions that take a time also take a number of seconds, a pair
          (TICKS . HERTZ) for TICKS / HERTZ seconds, and nil for now.""")
  static Object currentTime(Environment environment) {
    return Timestamp.of(environment.clock().instant()).toLisp();
  }

  @Builtin(name = "float-time", doc = "Return TIME, by default now, as a float count of seconds.")
  static double floatTime(Environment environment, @Opt Object time) {
    return time instanceof Double seconds
        ? seconds
        : Timestamp.fromLisp(environment, time).toSeconds();
  }

  @Builtin(name = "time-add", doc = "Add the times FIRST and SECOND exactly.")
  static Object add(Environment environment, Object first, Object second) {
    if (isUnbounded(first) || isUnbounded(second)) {
      return floatTime(environment, first) + floatTime(environment, second);
    }
    Timestamp augend = Timestamp.fromLisp(environment, first);
    return likeOperands(augend.plus(Timestamp.fromLisp(environment, second)), first, second);
  }

  @Builtin(name = "time-subtract", doc = "Return the exact time from EARLIER to LATER.")
  static Object subtract(Environment environment, Object later, Object earlier) {
    if (isUnbounded(later) || isUnbounded(earlier)) {
      return floatTime(environment, later) - floatTime(environment, earlier);
    }
    Timestamp end = Timestamp.fromLisp(environment, later);
    Timestamp start = later == earlier ? end : Timestamp.fromLisp(environment, earlier);
    return likeOperands(end.plus(start.negated()), later, earlier);
  }

  private static boolean isUnbounded(Object time) {
    return time instanceof Double seconds && !Double.isFinite(seconds);
  }

  private static Object likeOperands(Timestamp result, Object first, Object second) {
    if (result.countsSeconds()) {
      return Integers.of(result.ticks());
    }
    return isPair(first) || isPair(second) || !result.fitsList()
        ? result.toPair()
        : result.toLisp();
  }

  private static boolean isPair(Object time) {
    return time instanceof Cons pair && !(pair.cdr instanceof Cons);
  }

  @Builtin(name = "time-less-p", doc = "Return t if the time FIRST comes before SECOND.")
  static boolean isLess(Environment environment, Object first, Object second) {
    if (isUnbounded(first) || isUnbounded(second)) {
      return floatTime(environment, first) < floatTime(environment, second);
    }
    return order(environment, first, second) < 0;
  }

  @Builtin(
      name = "time-equal-p",
      doc = "Return t if FIRST and SECOND are the same time, in whatever form.")
  static boolean isEqual(Environment environment, Object first, Object second) {
    if (isUnbounded(first) || isUnbounded(second)) {
      return floatTime(environment, first) == floatTime(environment, second);
    }
    return order(environment, first, second) == 0;
  }

  /** Reads the clock at most once, so that now is equal to now. */
  private static int order(Environment environment, Object first, Object second) {
    Timestamp time = Timestamp.fromLisp(environment, first);
    return first == second ? 0 : time.order(Timestamp.fromLisp(environment, second));
  }

  @Builtin(
      name = "time-convert",
      doc =
          """
          Return TIME in another FORM, rounding down if need be.
          FORM `integer' gives seconds, and `list' or nil what `current-time' would.
          A positive integer gives (TICKS . FORM), and t such a pair that loses nothing.""")
  static Object convert(Timestamp time, @Opt Object form) {
    if (form == NIL || Symbol.is(form, "list")) {
      return time.toLisp();
    }
    if (form == T) {
      return time.toPair();
    }
    if (Symbol.is(form, "integer")) {
      return Integers.of(time.ticksAt(BigInteger.ONE));
    }
    if (!Integers.isInteger(form) || !Comparison.greater(form, 0L)) {
      throw new LispError("error", "Invalid time frequency", form);
    }
    return new Cons(Integers.of(time.ticksAt(Numbers.big((Number) form))), form);
  }
}
