package dev.wick.lisp.builtin.list;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.ListBuilder;

/** Walks lists of lists to any depth. */
final class TreeBuiltins {
  private TreeBuiltins() {}

  @Builtin(
      name = "copy-tree",
      doc =
          """
          Return a copy of TREE in which every pair is new.
          With VECTORS non-nil, copy vectors and what they hold too.""")
  static Object copyTree(Interpreter lisp, Object tree, @Opt boolean vectors) {
    return new Copier(lisp, vectors).copy(tree, 0);
  }

  private record Copier(Interpreter lisp, boolean entersVectors) {
    Object copy(Object tree, int depth) {
      if (tree instanceof Cons) {
        return copyList(tree, deeper(lisp, depth));
      }
      if (entersVectors && tree instanceof LispVector vector) {
        Object[] items = new Object[vector.length()];
        for (int i = 0; i < items.length; i++) {
          items[i] = copy(vector.get(i), deeper(lisp, depth));
        }
        return new LispVector(items);
      }
      return tree;
    }

    private Object copyList(Object list, int depth) {
      ListBuilder copy = new ListBuilder();
      CycleCheck cycle = new CycleCheck(list);
      Object tail = list;
      while (tail instanceof Cons cons) {
        copy.add(copy(cons.car, depth));
        tail = cycle.next(cons);
      }
      return copy.buildOnto(copy(tail, depth));
    }
  }

  @Builtin(
      name = "flatten-tree",
      doc = "Return a flat list of the leaves of TREE from left to right, leaving out nil.")
  static Object flattenTree(Interpreter lisp, Object tree) {
    ListBuilder leaves = new ListBuilder();
    collectLeaves(lisp, tree, 0, leaves);
    return leaves.build();
  }

  private static void collectLeaves(Interpreter lisp, Object tree, int depth, ListBuilder leaves) {
    CycleCheck cycle = new CycleCheck(tree);
    Object tail = tree;
    while (tail instanceof Cons cons) {
      collectLeaves(lisp, cons.car, deeper(lisp, depth), leaves);
      tail = cycle.next(cons);
    }
    if (tail != NIL) {
      leaves.add(tail);
    }
  }

  private static int deeper(Interpreter lisp, int depth) {
    lisp.checkQuit();
    if (depth >= Limits.MAX_NESTING) {
      throw Errors.error("Tree is circular or nested more than " + Limits.MAX_NESTING + " deep");
    }
    return depth + 1;
  }
}
