package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Plists;
import org.jspecify.annotations.Nullable;

/** Reads and changes lists in which properties and their values alternate. */
final class PlistBuiltins {
  private PlistBuiltins() {}

  @Builtin(
      name = "plist-get",
      doc =
          """
          Return the value after PROPERTY in PLIST, or nil.
          Properties are compared with PREDICATE, by default `eq'.
          A malformed PLIST is searched as far as it makes sense.""")
  static Object plistGet(Object plist, Object property, @Opt @Nullable LispFunction predicate) {
    Object tail = plist;
    Object milestone = plist;
    for (int steps = 1; tail instanceof Cons name && name.cdr instanceof Cons value; steps++) {
      if (matches(name.car, property, predicate)) {
        return value.car;
      }
      tail = value.cdr;
      if (tail == milestone) {
        break;
      }
      if (Integer.bitCount(steps) == 1) {
        milestone = tail;
      }
    }
    return NIL;
  }

  @Builtin(
      name = "plist-member",
      doc =
          """
          Return the tail of PLIST that starts with PROPERTY, or nil if it is absent.
          Properties are compared with PREDICATE, by default `eq'.""")
  static Object plistMember(Object plist, Object property, @Opt @Nullable LispFunction predicate) {
    CycleCheck cycle = new CycleCheck(plist);
    Object tail = plist;
    while (tail instanceof Cons name) {
      if (matches(name.car, property, predicate)) {
        return name;
      }
      tail = name.cdr instanceof Cons value ? cycle.next(value) : name.cdr;
    }
    if (tail != NIL) {
      throw Errors.wrongType("plistp", plist);
    }
    return NIL;
  }

  @Builtin(
      name = "plist-put",
      doc =
          """
          Give PROPERTY the value VALUE in PLIST, in place, and return the list.
          A new property goes at the end. Use the result, as PLIST may have been nil.
          Properties are compared with PREDICATE, by default `eq'.""")
  static Object plistPut(
      Object plist, Object property, Object value, @Opt @Nullable LispFunction predicate) {
    if (predicate != null && plistMember(plist, property, predicate) instanceof Cons name) {
      return Plists.put(plist, name.car, value);
    }
    return Plists.put(plist, property, value);
  }

  private static boolean matches(Object name, Object wanted, @Nullable LispFunction predicate) {
    return predicate == null ? Equality.eq(name, wanted) : predicate.call(name, wanted) != NIL;
  }
}
