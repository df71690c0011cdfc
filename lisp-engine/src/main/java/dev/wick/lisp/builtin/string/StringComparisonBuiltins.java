package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.sequence.SequenceBuiltins;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;

/** Compares strings character by character. */
final class StringComparisonBuiltins {
  private StringComparisonBuiltins() {}

  /** Returns a string itself, or the name of a symbol. */
  static LispString textOf(Object value) {
    return value instanceof Symbol symbol ? symbol.lispName() : LispString.fromLisp(value);
  }

  @Builtin(
      name = "string-equal",
      doc = "Tell whether FIRST and SECOND, strings or symbols, have the same characters.")
  static boolean stringEqual(Object first, Object second) {
    return textOf(first).sameText(textOf(second));
  }

  @Builtin(
      name = "string-lessp",
      doc =
          """
          Tell whether FIRST sorts before SECOND by character codes.
          Each is a string or a symbol. A prefix sorts before the longer string.""")
  static boolean stringLessp(Object first, Object second) {
    LispString left = textOf(first);
    LispString right = textOf(second);
    for (int i = 0, shared = Math.min(left.length(), right.length()); i < shared; i++) {
      if (left.get(i) != right.get(i)) {
        return left.get(i) < right.get(i);
      }
    }
    return left.length() < right.length();
  }

  @Builtin(
      name = "compare-strings",
      doc =
          """
          Compare FIRST from START1 to END1 with SECOND from START2 to END2.
          Return t if the parts match. Otherwise return one more than the number of
          leading characters that match, negated if the part of FIRST sorts earlier.
          The indexes work as in `substring', but an end may lie past the string's.
          With IGNORE-CASE non-nil, compare the upper-case forms.""")
  static Object compareStrings(
      LispString first,
      Object start1,
      Object end1,
      LispString second,
      Object start2,
      Object end2,
      @Opt boolean ignoreCase) {
    Slice left = clippedSlice(first, start1, end1);
    Slice right = clippedSlice(second, start2, end2);
    int shared = Math.min(left.length(), right.length());
    int same = matchLength(first, left.from(), second, right.from(), shared, ignoreCase);
    int order =
        same == shared
            ? left.length() - right.length()
            : key(first, left.from() + same, ignoreCase)
                - key(second, right.from() + same, ignoreCase);
    return order == 0 ? T : (Object) (Integer.signum(order) * (same + 1L));
  }

  private static Slice clippedSlice(LispString string, Object start, Object end) {
    Object clipped =
        end instanceof Long index && index > string.length()
            ? (Object) (long) string.length()
            : end;
    return Slice.of(string, string.length(), start, clipped);
  }

  /** Counts the characters that match from the two starts on, up to {@code most}. */
  static int matchLength(
      LispString first, int start1, LispString second, int start2, int most, boolean ignoreCase) {
    int same = 0;
    while (same < most
        && key(first, start1 + same, ignoreCase) == key(second, start2 + same, ignoreCase)) {
      same++;
    }
    return same;
  }

  private static int key(LispString string, int index, boolean ignoreCase) {
    return ignoreCase ? Letters.upcase(string.charAt(index)) : string.charAt(index);
  }

  @Builtin(
      name = "string-prefix-p",
      doc = "Tell whether STRING starts with PREFIX, in any case if IGNORE-CASE is non-nil.")
  static boolean stringPrefixP(Object prefix, Object string, @Opt boolean ignoreCase) {
    return SequenceBuiltins.length(prefix) <= SequenceBuiltins.length(string)
        && occursAt(0, prefix, string, ignoreCase);
  }

  @Builtin(
      name = "string-suffix-p",
      doc = "Tell whether STRING ends with SUFFIX, in any case if IGNORE-CASE is non-nil.")
  static boolean stringSuffixP(Object suffix, Object string, @Opt boolean ignoreCase) {
    long start = SequenceBuiltins.length(string) - SequenceBuiltins.length(suffix);
    return start >= 0 && occursAt((int) start, suffix, string, ignoreCase);
  }

  private static boolean occursAt(int start, Object part, Object whole, boolean ignoreCase) {
    LispString wanted = LispString.fromLisp(part);
    return matchLength(wanted, 0, LispString.fromLisp(whole), start, wanted.length(), ignoreCase)
        == wanted.length();
  }

  @Builtin(
      name = "assoc-string",
      doc =
          """
          Return the first element of LIST that is named KEY, or nil.
          A name is a string or symbol: the element itself or its car.
          With IGNORE-CASE non-nil, names that differ only in case match.""")
  static Object assocString(Object key, Object list, @Opt boolean ignoreCase) {
    CycleCheck cycle = new CycleCheck(list);
    for (Object tail = list; tail instanceof Cons cons; tail = cycle.next(cons)) {
      Object name = cons.car instanceof Cons entry ? entry.car : cons.car;
      if ((name instanceof LispString || name instanceof Symbol)
          && matches(textOf(name), textOf(key), ignoreCase)) {
        return cons.car;
      }
    }
    return NIL;
  }

  private static boolean matches(LispString first, LispString second, boolean ignoreCase) {
    return first.length() == second.length() && occursAt(0, first, second, ignoreCase);
  }

  @Builtin(
      name = "char-equal",
      doc =
          """
          Tell whether FIRST and SECOND are the same character.
          Case does not count while `case-fold-search' is non-nil.""")
  static boolean charEqual(Interpreter lisp, @Char int first, @Char int second) {
    return first == second
        || (Letters.downcase(first) == Letters.downcase(second) && lisp.isOn("case-fold-search"));
  }
}
