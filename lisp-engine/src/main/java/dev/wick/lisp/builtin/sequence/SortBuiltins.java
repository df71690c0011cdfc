package dev.wick.lisp.builtin.sequence;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;

/**
 * Sorts by merging. The JDK's sort would not do: it may reject a predicate that is not a strict
 * order, such as {@code <=}, which Lisp code often passes.
 */
final class SortBuiltins {
  private final Interpreter lisp;
  private final LispFunction precedes;

  private SortBuiltins(Interpreter lisp, LispFunction precedes) {
    this.lisp = lisp;
    this.precedes = precedes;
  }

  @Builtin(
      name = "sort",
      doc =
          """
          Put the list or vector SEQUENCE in order, reusing its storage. Return the result.
          PREDICATE receives two elements and says whether the first belongs earlier.
          Elements that it does not tell apart keep their order.""")
  static Object sort(Interpreter lisp, Object sequence, LispFunction predicate) {
    SortBuiltins sorter = new SortBuiltins(lisp, predicate);
    if (Lists.isList(sequence)) {
      return sorter.sortList(sequence);
    }
    if (!(sequence instanceof LispVector vector)) {
      throw Errors.wrongType("list-or-vector-p", sequence);
    }
    Cons[] pairs = sorter.sortedPairs(Lists.of(vector.items()));
    for (int i = 0; i < pairs.length; i++) {
      vector.set(i, pairs[i].car);
    }
    return vector;
  }

  /** Relinks only once the order is known, so an error in the predicate loses no element. */
  private Object sortList(Object list) {
    Cons[] pairs = sortedPairs(list);
    Object sorted = NIL;
    for (int i = pairs.length - 1; i >= 0; i--) {
      pairs[i].cdr = sorted;
      sorted = pairs[i];
    }
    return sorted;
  }

  private Cons[] sortedPairs(Object list) {
    Cons[] pairs = new Cons[Lists.length(list)];
    int count = 0;
    for (Object tail = list; tail instanceof Cons cons; tail = cons.cdr) {
      pairs[count++] = cons;
    }
    sortInto(pairs, pairs.clone(), 0, count);
    return pairs;
  }

  /** Sorts a range that both arrays hold, using {@code source} as scratch space. */
  private void sortInto(Cons[] target, Cons[] source, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sortInto(source, target, from, middle);
    sortInto(source, target, middle, to);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takesRight = left == middle || (right < to && isBefore(source[right], source[left]));
      target[i] = takesRight ? source[right++] : source[left++];
    }
  }

  private boolean isBefore(Cons first, Cons second) {
    lisp.checkQuit();
    return precedes.call(first.car, second.car) != NIL;
  }
}
