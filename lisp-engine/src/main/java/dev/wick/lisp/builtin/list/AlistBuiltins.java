package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import org.jspecify.annotations.Nullable;

/** Looks things up in association lists. Elements that are not pairs are passed over. */
final class AlistBuiltins {
  private AlistBuiltins() {}

  @Builtin(name = "assq", doc = "Return the first pair in ALIST whose car is `eq' to KEY, or nil.")
  static Object assq(Object key, Object alist) {
    return Lists.assq(key, alist);
  }

  @Builtin(
      name = "assoc",
      doc =
          """
          Return the first pair in ALIST whose car is `equal' to KEY, or nil.
          TESTFN replaces `equal'; it receives a car and then KEY.""")
  static Object assoc(Object key, Object alist, @Opt @Nullable LispFunction testfn) {
    CycleCheck cycle = new CycleCheck(alist);
    Object tail = alist;
    while (tail instanceof Cons cons) {
      if (cons.car instanceof Cons entry
          && (testfn == null
              ? Equality.equal(key, entry.car)
              : testfn.call(entry.car, key) != NIL)) {
        return entry;
      }
      tail = cycle.next(cons);
    }
    return Lists.requireEnd(tail, alist);
  }

  @Builtin(
      name = "rassq",
      doc = "Return the first pair in ALIST whose cdr is `eq' to VALUE, or nil.")
  static Object rassq(Object value, Object alist) {
    return findValue(value, alist, HashTest.Standard.EQ);
  }

  @Builtin(
      name = "rassoc",
      doc = "Return the first pair in ALIST whose cdr is `equal' to VALUE, or nil.")
  static Object rassoc(Object value, Object alist) {
    return findValue(value, alist, HashTest.Standard.EQUAL);
  }

  private static Object findValue(Object value, Object alist, HashTest test) {
    CycleCheck cycle = new CycleCheck(alist);
    Object tail = alist;
    while (tail instanceof Cons cons) {
      if (cons.car instanceof Cons entry && test.same(value, entry.cdr)) {
        return entry;
      }
      tail = cycle.next(cons);
    }
    return Lists.requireEnd(tail, alist);
  }

  @Builtin(
      name = "alist-get",
      doc =
          """
          Return the value that ALIST gives to KEY, or FALLBACK if KEY is absent.
          Keys are compared with TESTFN, by default `eq'. REMOVE only matters to `setf':
          when it is non-nil, storing FALLBACK removes the entry.""")
  static Object alistGet(
      Object key,
      Object alist,
      @Opt Object fallback,
      Object remove,
      @Nullable LispFunction testfn) {
    Object found = testfn == null ? assq(key, alist) : assoc(key, alist, testfn);
    return found instanceof Cons entry ? entry.cdr : fallback;
  }

  @Builtin(
      name = "copy-alist",
      doc = "Return a copy of ALIST with new pairs that hold the same keys and values.")
  static Object copyAlist(Object alist) {
    Object[] entries = Lists.toArray(alist);
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] instanceof Cons entry) {
        entries[i] = new Cons(entry.car, entry.cdr);
      }
    }
    return Lists.of(entries);
  }
}
