package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.ListBuilder;
import java.util.List;

/** Completes a string against a table of names. */
final class CompletionBuiltins {
  private CompletionBuiltins() {}

  @Builtin(
      name = "all-completions",
      doc =
          """
          Return a list of the names in TABLE that start with STRING.
          TABLE is a list of names or of pairs keyed by them, a hash table, an obarray,
          or a function, which receives STRING, PREDICATE and t and gives the answer.
          PREDICATE, if non-nil, must accept the element, or the key and value, or the
          symbol. `completion-regexp-list' and `completion-ignore-case' apply too.
          Non-nil HIDE-SPACES drops names that start with a space, unless STRING does.""")
  static Object allCompletions(
      Interpreter lisp,
      LispString string,
      Object table,
      @Opt Object predicate,
      boolean hideSpaces) {
    if (Candidates.isProgrammed(table)) {
      return lisp.funcall(table, string, predicate, T);
    }
    ListBuilder names = new ListBuilder();
    for (LispString name : new Candidates(lisp, string).acceptedNames(table, predicate)) {
      if (!hideSpaces || string.length() > 0 || StringBuiltins.stringToChar(name) != ' ') {
        names.add(name);
      }
    }
    return names.build();
  }

  @Builtin(
      name = "test-completion",
      doc =
          """
          Return non-nil if STRING is a whole name in TABLE that PREDICATE accepts.
          See `all-completions'. A function TABLE receives `lambda' as its third argument.""")
  static Object testCompletion(
      Interpreter lisp, LispString string, Object table, @Opt Object predicate) {
    if (Candidates.isProgrammed(table)) {
      return lisp.funcall(table, string, predicate, lisp.intern("lambda"));
    }
    Candidates candidates = new Candidates(lisp, string);
    for (Candidates.Candidate candidate : candidates.in(table)) {
      if (candidate.name().length() == string.length()) {
        return candidates.verdict(candidate, predicate);
      }
    }
    return NIL;
  }

  @Builtin(
      name = "try-completion",
      doc =
          """
          Return the longest start shared by the names in TABLE that start with STRING.
          Return nil if there are none, and t if STRING is the only one.
          See `all-completions' for PREDICATE. A function TABLE receives nil as its
          third argument.""")
  static Object tryCompletion(
      Interpreter lisp, LispString string, Object table, @Opt Object predicate) {
    if (Candidates.isProgrammed(table)) {
      return lisp.funcall(table, string, predicate, NIL);
    }
    Candidates candidates = new Candidates(lisp, string);
    List<LispString> names = candidates.acceptedNames(table, predicate);
    return names.isEmpty() ? NIL : commonStart(string, names, candidates.ignoresCase());
  }

  private static Object commonStart(LispString typed, List<LispString> names, boolean ignoreCase) {
    LispString model = names.get(0);
    int shared = model.length();
    boolean onlyTyped = true;
    for (LispString name : names) {
      shared =
          StringComparisonBuiltins.matchLength(
              model, 0, name, 0, Math.min(shared, name.length()), ignoreCase);
      if (ignoreCase && merit(name, typed, shared) > merit(model, typed, shared)) {
        model = name;
      }
      onlyTyped &= name.sameText(typed);
    }
    if (onlyTyped) {
      return T;
    }
    boolean addsNothing = shared == typed.length() && shared < model.length();
    return ignoreCase && addsNothing ? typed : model.substring(0, shared);
  }

  /** Rates a name as the source of the result's case: first if complete, then if cased as typed. */
  private static int merit(LispString name, LispString typed, int shared) {
    return (name.length() == shared ? 2 : 0)
        + (StringComparisonBuiltins.stringPrefixP(typed, name, false) ? 1 : 0);
  }
}
