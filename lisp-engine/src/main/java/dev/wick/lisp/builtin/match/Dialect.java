package dev.wick.lisp.builtin.match;

import dev.wick.lisp.regex.CaseFolding;
import dev.wick.lisp.regex.Regex;

/** How the text of a pattern is to be read. */
public enum Dialect {
  /** No character is special. */
  LITERAL(0),
  /** A regexp, of which the first match that backtracking finds is wanted. */
  REGEXP(2),
  /** A regexp, of which the longest match is wanted. */
  POSIX(4);

  private final int variant;

  Dialect(int variant) {
    this.variant = variant;
  }

  /** A number that tells apart all the ways of compiling one text. */
  int variant(CaseFolding folding) {
    return folding == CaseFolding.NONE ? variant : variant + 1;
  }

  Regex compile(int[] pattern, CaseFolding folding) {
    return switch (this) {
      case LITERAL -> Regex.literal(pattern, folding);
      case REGEXP -> Regex.compile(pattern, folding, Regex.Preference.FIRST);
      case POSIX -> Regex.compile(pattern, folding, Regex.Preference.LONGEST);
    };
  }
}
