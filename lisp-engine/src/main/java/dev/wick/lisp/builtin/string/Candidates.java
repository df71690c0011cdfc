package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Picks from a completion table the names that fit what has been typed. */
final class Candidates {
  /**
   * One possible completion.
   *
   * @param arguments what the table's predicate receives for it
   */
  record Candidate(LispString name, List<Object> arguments) {}

  private final Interpreter lisp;
  private final LispString prefix;
  private final boolean ignoresCase;
  private final List<Candidate> found = new ArrayList<>();

  Candidates(Interpreter lisp, LispString prefix) {
    this.lisp = lisp;
    this.prefix = prefix;
    this.ignoresCase = lisp.isOn("completion-ignore-case");
  }

  /** Tells whether {@code table} does its own completing, instead of listing names. */
  static boolean isProgrammed(Object table) {
    return !(Lists.isList(table) || table instanceof LispVector || table instanceof HashTable)
        || Functions.isFunction(table);
  }

  boolean ignoresCase() {
    return ignoresCase;
  }

  /** Returns the entries of {@code table} whose names start with the prefix, in its order. */
  List<Candidate> in(Object table) {
    if (table instanceof HashTable entries) {
      for (int slot = 0; slot < entries.slotCount(); slot++) {
        Object key = entries.keyAt(slot);
        if (key != null) {
          offer(key, key, entries.valueAt(slot));
        }
      }
    } else if (table instanceof LispVector) {
      for (Symbol symbol : Obarray.fromLisp(table).symbols()) {
        offer(symbol, symbol);
      }
    } else {
      CycleCheck cycle = new CycleCheck(table);
      for (Object tail = table; tail instanceof Cons cons; tail = cycle.next(cons)) {
        offer(cons.car instanceof Cons entry ? entry.car : cons.car, cons.car);
      }
    }
    return found;
  }

  private void offer(Object key, Object... arguments) {
    lisp.checkQuit();
    if (key instanceof LispString || key instanceof Symbol) {
      LispString name = StringComparisonBuiltins.textOf(key);
      if (StringComparisonBuiltins.stringPrefixP(prefix, name, ignoresCase)) {
        found.add(new Candidate(name, List.of(arguments)));
      }
    }
  }

  /** Returns nil if {@code completion-regexp-list} or {@code predicate} rejects the candidate. */
  Object verdict(Candidate candidate, Object predicate) {
    for (Object regexp : Lists.toArray(lisp.value("completion-regexp-list"))) {
      try (DynamicScope scope = lisp.bind("case-fold-search", Symbol.of(ignoresCase))) {
        if (lisp.call("string-match-p", regexp, candidate.name()) == NIL) {
          return NIL;
        }
      }
    }
    return predicate == NIL ? T : lisp.funcall(predicate, candidate.arguments().toArray());
  }

  /** Returns the names in {@code table} that start with the prefix and pass every test. */
  List<LispString> acceptedNames(Object table, Object predicate) {
    List<LispString> names = new ArrayList<>();
    for (Candidate candidate : in(table)) {
      if (verdict(candidate, predicate) != NIL) {
        names.add(candidate.name());
      }
    }
    return names;
  }
}
