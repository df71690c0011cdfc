package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.Lists;

/** Finds and removes the members of lists. */
public final class SetBuiltins {
  private SetBuiltins() {}

  @Builtin(
      name = "memq",
      doc = "Return the tail of LIST from the first element `eq' to ELEMENT, or nil.")
  static Object memq(Object element, Object list) {
    return Lists.memq(element, list);
  }

  @Builtin(
      name = "memql",
      doc = "Return the tail of LIST from the first element `eql' to ELEMENT, or nil.")
  static Object memql(Object element, Object list) {
    return find(element, list, HashTest.Standard.EQL);
  }

  @Builtin(
      name = "member",
      doc = "Return the tail of LIST from the first element `equal' to ELEMENT, or nil.")
  static Object member(Object element, Object list) {
    return find(element, list, HashTest.Standard.EQUAL);
  }

  private static Object find(Object element, Object list, HashTest test) {
    CycleCheck cycle = new CycleCheck(list);
    Object tail = list;
    while (tail instanceof Cons cons) {
      if (test.same(element, cons.car)) {
        return cons;
      }
      tail = cycle.next(cons);
    }
    return Lists.requireEnd(tail, list);
  }

  @Builtin(
      name = "delq",
      doc =
          """
          Unlink the elements `eq' to ELEMENT from LIST, and return what is left.
          Use the result: the first pair of LIST may be among those dropped.""")
  static Object delq(Object element, Object list) {
    return unlink(element, list, HashTest.Standard.EQ);
  }

  /** Unlinks the elements that {@code test} finds the same as {@code element}. */
  public static Object unlink(Object element, Object list, HashTest test) {
    Cons anchor = new Cons(NIL, list);
    Cons kept = anchor;
    CycleCheck cycle = new CycleCheck(list);
    Object tail = list;
    while (tail instanceof Cons cons) {
      if (test.same(element, cons.car)) {
        kept.cdr = cons.cdr;
      } else {
        kept = cons;
      }
      tail = cycle.next(cons);
    }
    Lists.requireEnd(tail, anchor.cdr);
    return anchor.cdr;
  }

  @Builtin(
      name = "remq",
      doc =
          """
          Return LIST without the elements `eq' to ELEMENT, leaving LIST unchanged.
          The result may share its end with LIST.""")
  static Object remq(Object element, Object list) {
    CycleCheck cycle = new CycleCheck(list);
    Object rest = list;
    while (rest instanceof Cons cons && Equality.eq(element, cons.car)) {
      rest = cycle.next(cons);
    }
    return memq(element, rest) == NIL ? rest : delq(element, Lists.of(Lists.toArray(rest)));
  }

  @Builtin(
      name = "delete-dups",
      doc = "Unlink from LIST each element that is `equal' to an earlier one. Return LIST.")
  static Object deleteDups(Interpreter lisp, Object list) {
    HashTable seen = new HashTable(HashTest.Standard.EQUAL, Lists.length(list), NIL);
    Cons kept = new Cons(NIL, list);
    for (Object tail = list; tail instanceof Cons cons; tail = cons.cdr) {
      lisp.checkQuit();
      int distinct = seen.count();
      seen.put(cons.car, NIL);
      if (seen.count() == distinct) {
        kept.cdr = cons.cdr;
      } else {
        kept = cons;
      }
    }
    return list;
  }
}
