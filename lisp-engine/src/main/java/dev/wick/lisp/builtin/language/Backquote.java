package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Turns a backquoted template into code. Parts without a comma are quoted whole, not rebuilt. */
final class Backquote {
  private final Interpreter lisp;

  Backquote(Interpreter lisp) {
    this.lisp = lisp;
  }

  Object expand(Object template) {
    return expand(template, 0);
  }

  /** Expands a template that is inside {@code level} further backquotes. */
  private Object expand(Object template, int level) {
    if (isConstant(template, level)) {
      boolean selfEvaluating = !(template instanceof Cons || template instanceof Symbol);
      return selfEvaluating || template == NIL ? template : call("quote", template);
    }
    if (template instanceof LispVector vector) {
      return call("vconcat", elements(Lists.of(vector.items()), level));
    }
    Cons list = (Cons) template;
    if (level == 0 && isMarked(list, ",@")) {
      throw Errors.error(",@ after `");
    }
    if (level == 0 && isMarked(list, ",")) {
      return unquoted(list);
    }
    return elements(list, level + levelChange(list));
  }

  private Object elements(Object list, int level) {
    List<Object> segments = new ArrayList<>();
    List<Object> run = new ArrayList<>();
    Object tail = list;
    while (tail instanceof Cons cons && (cons == list || !endsList(cons, level))) {
      if (level == 0 && isMarked(cons.car, ",@")) {
        flush(run, segments);
        segments.add(unquoted((Cons) cons.car));
      } else {
        run.add(expand(cons.car, level));
      }
      tail = cons.cdr;
    }
    if (tail != NIL && segments.isEmpty() && run.size() == 1) {
      return call("cons", run.get(0), expand(tail, level));
    }
    flush(run, segments);
    if (tail != NIL) {
      segments.add(expand(tail, level));
    }
    return segments.size() == 1 ? segments.get(0) : call("append", segments.toArray());
  }

  /** Tells whether {@code tail} is a dotted comma or backquote, and not more elements. */
  private static boolean endsList(Cons tail, int level) {
    return levelChange(tail) != 0 && (level > 0 || !isMarked(tail, ",@"));
  }

  private void flush(List<Object> run, List<Object> segments) {
    if (!run.isEmpty()) {
      segments.add(call("list", run.toArray()));
      run.clear();
    }
  }

  private static Object unquoted(Cons marked) {
    if (Lists.cdr(marked.cdr) != NIL) {
      throw Errors.error("Multiple args to " + marked.car + " are not supported");
    }
    return Lists.car(marked.cdr);
  }

  private static boolean isConstant(Object template, int outerLevel) {
    int level = outerLevel;
    Object tail = template;
    CycleCheck cycle = new CycleCheck(template);
    while (tail instanceof Cons cons) {
      level += levelChange(cons);
      if (level < 0 || !isConstant(cons.car, level)) {
        return false;
      }
      tail = cycle.next(cons);
    }
    return !(tail instanceof LispVector vector) || isConstant(Lists.of(vector.items()), level);
  }

  private static int levelChange(Cons list) {
    if (isMarked(list, "`")) {
      return 1;
    }
    return isMarked(list, ",") || isMarked(list, ",@") ? -1 : 0;
  }

  private static boolean isMarked(Object form, String mark) {
    return Lists.startsWith(form, mark) && Lists.cdr(form) instanceof Cons;
  }

  private Object call(String function, Object... arguments) {
    return new Cons(lisp.intern(function), Lists.of(arguments));
  }
}
