package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.number.Numbers;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import java.math.BigInteger;

/** Builds lists and picks parts out of them by position. */
public final class ListBuiltins {
  /** Up to this many steps, going round a loop costs less than looking for one. */
  private static final int SHORT_WALK = 1 << 20;

  private ListBuiltins() {}

  @Builtin(name = "list", doc = "Return a new list of OBJECTS.")
  static Object list(Object... objects) {
    return Lists.of(objects);
  }

  @Builtin(
      name = "list--check-length",
      doc = "Signal an error unless a list of LENGTH elements can be made.")
  static void checkLength(double length) {
    Limits.listLength((long) length);
  }

  @Builtin(name = "make-list", doc = "Return a list that holds ELEMENT, LENGTH times over.")
  static Object makeList(Interpreter lisp, @Natural long length, Object element) {
    Object list = NIL;
    for (int left = Limits.listLength(length); left > 0; left--) {
      lisp.checkQuit();
      list = new Cons(element, list);
    }
    return list;
  }

  @Builtin(
      name = "nth",
      doc =
          """
          Return the element of LIST at index N, counting from 0.
          Past the end, return nil. A negative N counts as 0.""")
  public static Object nth(Object n, Object list) {
    return Lists.car(nthcdr(n, list));
  }

  @Builtin(name = "nthcdr", doc = "Return what is left of LIST after skipping N elements.")
  static Object nthcdr(Object n, Object list) {
    if (n instanceof Long count && count <= SHORT_WALK) {
      return skip(count, list);
    }
    BigInteger count = Numbers.big(Numbers.integer(n));
    if (count.signum() < 0) {
      return list;
    }
    Chain chain = Chain.of(list);
    BigInteger beyond = count.subtract(BigInteger.valueOf(chain.steps()));
    if (beyond.signum() <= 0) {
      return skip(count.longValue(), list);
    }
    if (chain.loopLength() == 0) {
      return Lists.requireEnd(chain.end(), list);
    }
    return skip(beyond.mod(BigInteger.valueOf(chain.loopLength())).longValue(), chain.end());
  }

  private static Object skip(long count, Object list) {
    Object tail = list;
    for (long i = 0; i < count; i++) {
      if (!(tail instanceof Cons cons)) {
        return Lists.requireEnd(tail, list);
      }
      tail = cons.cdr;
    }
    return tail;
  }

  /** Returns a count of elements, cut to the range that a list's length can have. */
  private static int toCount(Object n) {
    if (n instanceof Long count) {
      return (int) Math.max(-1, Math.min(Integer.MAX_VALUE, count));
    }
    return Numbers.big(Numbers.integer(n)).signum() < 0 ? -1 : Integer.MAX_VALUE;
  }

  @Builtin(
      name = "last",
      doc =
          """
          Return the tail of LIST that holds its final N elements, by default one.
          A negative N gives nil.""")
  static Object last(Object list, @Opt Object n) {
    int count = n == NIL ? 1 : toCount(n);
    return count < 0 ? NIL : skip(safeLength(list) - count, list);
  }

  @Builtin(
      name = "take",
      doc = "Return a new list of the first N elements of LIST, or of all if it has fewer.")
  static Object take(Object n, Object list) {
    ListBuilder taken = new ListBuilder();
    Object tail = list;
    for (int left = toCount(n); left > 0 && tail != NIL; left--) {
      taken.add(Lists.car(tail));
      tail = Lists.cdr(tail);
    }
    return taken.build();
  }

  @Builtin(
      name = "ntake",
      doc = "Cut LIST off after N elements, and return it. If N is not positive, return nil.")
  static Object ntake(Object n, Object list) {
    if (toCount(n) <= 0) {
      return NIL;
    }
    Object last = nthcdr(toCount(n) - 1L, list);
    if (Lists.cdr(last) != NIL) {
      ((Cons) last).cdr = NIL;
    }
    return list;
  }

  @Builtin(
      name = "safe-length",
      doc =
          """
          Count the pairs in LIST, which may be dotted, circular or no list at all.
          For a circular list the count is at least the number of distinct pairs.""")
  static long safeLength(Object list) {
    return Chain.of(list).steps();
  }

  @Builtin(
      name = "proper-list-p",
      doc = "Return the length of OBJECT if it is a list that ends in nil, else nil.")
  public static Object properListP(Object object) {
    Chain chain = Chain.of(object);
    return chain.end() == NIL ? (Object) (long) chain.steps() : NIL;
  }

  @Builtin(
      name = "nconc",
      doc =
          """
          Join LISTS by changing the end of each to point at the next.
          The last one may be any value.""")
  public static Object nconc(Object... lists) {
    Object joined = NIL;
    Cons end = null;
    for (int i = 0; i < lists.length; i++) {
      Object list = lists[i];
      if (end == null) {
        joined = list;
      } else {
        end.cdr = list;
      }
      if (list != NIL && i < lists.length - 1) {
        end = lastPair(Cons.fromLisp(list));
      }
    }
    return joined;
  }

  private static Cons lastPair(Cons list) {
    Cons last = list;
    CycleCheck cycle = new CycleCheck(list);
    while (cycle.next(last) instanceof Cons next) {
      last = next;
    }
    return last;
  }
}
