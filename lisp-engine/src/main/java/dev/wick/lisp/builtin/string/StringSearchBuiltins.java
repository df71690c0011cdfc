package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.sequence.Sequences;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;

/** Finds and replaces literal text in strings. Regexps are in the {@code match} package. */
final class StringSearchBuiltins {
  private StringSearchBuiltins() {}

  @Builtin(
      name = "string-search",
      doc =
          """
          Return the index where NEEDLE first occurs in HAYSTACK, or nil.
          The search begins at index START, by default 0. Case matters.""")
  static Object stringSearch(
      Interpreter lisp, LispString needle, LispString haystack, @Opt Object start) {
    long from = start == NIL ? 0 : Conversions.toLong(start);
    if (from < 0 || from > haystack.length()) {
      throw Errors.outOfRange(start);
    }
    long found = indexOf(lisp, needle, haystack, (int) from);
    return found < 0 ? NIL : (Object) found;
  }

  @Builtin(
      name = "string-replace",
      doc =
          """
          Return STRING with REPLACEMENT in place of each occurrence of TARGET.
          Both are taken literally, and case matters. TARGET may not be empty.""")
  static LispString stringReplace(
      Interpreter lisp, LispString target, Object replacement, LispString string) {
    if (target.length() == 0) {
      throw new LispError("wrong-length-argument", 0);
    }
    int found = indexOf(lisp, target, string, 0);
    if (found < 0) {
      return string;
    }
    LispString inserted = Sequences.concat(replacement);
    LispStringBuilder result = new LispStringBuilder();
    int copied = 0;
    while (found >= 0) {
      result.append(string, copied, found).append(inserted);
      copied = found + target.length();
      found = indexOf(lisp, target, string, copied);
    }
    return result.append(string, copied, string.length()).build();
  }

  private static int indexOf(Interpreter lisp, LispString needle, LispString haystack, int from) {
    int length = needle.length();
    for (int at = from, last = haystack.length() - length; at <= last; at++) {
      int matched = 0;
      while (matched < length && needle.charAt(matched) == haystack.charAt(at + matched)) {
        matched++;
      }
      if (matched == length) {
        return at;
      }
      if (matched > 0) {
        lisp.checkQuit();
      }
    }
    return -1;
  }
}
