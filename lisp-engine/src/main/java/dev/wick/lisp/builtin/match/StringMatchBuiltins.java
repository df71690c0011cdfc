package dev.wick.lisp.builtin.match;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import org.jspecify.annotations.Nullable;

/** Matching a regexp against a string. */
final class StringMatchBuiltins {
  private static final String SPECIAL = "[*.\\?+^$";

  private StringMatchBuiltins() {}

  @Builtin(
      name = "string-match",
      doc =
          """
      Return the index of the first match for REGEXP in STRING, or nil.
      The search begins at index START, which counts from the end if negative.
      A match sets the match data.  See also `case-fold-search'.""")
  static @Nullable Object stringMatch(
      Matching matching, LispString regexp, LispString string, @Opt @Nullable Long start) {
    return recorded(matching, search(matching, regexp, Dialect.REGEXP, string, start));
  }

  @Builtin(
      name = "posix-string-match",
      doc = "Like `string-match' of REGEXP in STRING from START, but match as much as possible.")
  static @Nullable Object posixStringMatch(
      Matching matching, LispString regexp, LispString string, @Opt @Nullable Long start) {
    return recorded(matching, search(matching, regexp, Dialect.POSIX, string, start));
  }

  @Builtin(
      name = "string-match-p",
      doc = "Like `string-match' of REGEXP in STRING from START, but keep the match data.")
  static @Nullable Object stringMatchP(
      Matching matching, LispString regexp, LispString string, @Opt @Nullable Long start) {
    int[] bounds = search(matching, regexp, Dialect.REGEXP, string, start);
    return bounds == null ? null : Long.valueOf(bounds[0]);
  }

  @Builtin(
      name = "regexp-quote",
      doc = "Return a regexp in which every character of STRING stands for itself.")
  static LispString regexpQuote(LispString string) {
    LispStringBuilder quoted = new LispStringBuilder();
    for (int c : string.characters()) {
      if (SPECIAL.indexOf(c) >= 0) {
        quoted.append('\\');
      }
      quoted.append(c);
    }
    if (quoted.length() == string.length()) {
      return string;
    }
    return (string.isMultibyte() ? quoted.makeMultibyte() : quoted).build();
  }

  private static int @Nullable [] search(
      Matching matching,
      LispString regexp,
      Dialect dialect,
      LispString string,
      @Nullable Long start) {
    long index = start == null ? 0 : start;
    if (Math.abs(index) > string.length()) {
      throw Errors.outOfRange(string, index);
    }
    return matching.find(
        Matching.Scan.FORWARD,
        matching.compile(regexp, dialect),
        new StringSubject(string),
        matching.host().classifierFor(string),
        (int) (index < 0 ? index + string.length() : index),
        string.length());
  }

  private static @Nullable Object recorded(Matching matching, int @Nullable [] bounds) {
    if (bounds == null) {
      return null;
    }
    matching.record(new MatchData(bounds, null));
    return (long) bounds[0];
  }
}
