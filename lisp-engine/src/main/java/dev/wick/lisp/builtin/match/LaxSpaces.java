package dev.wick.lisp.builtin.match;

import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;

/** Rewrites a regexp as {@code search-spaces-regexp} asks. */
final class LaxSpaces {
  private final LispString pattern;

  private LaxSpaces(LispString pattern) {
    this.pattern = pattern;
  }

  /**
   * Puts {@code spaces} in place of each run of spaces that is neither in brackets nor repeated.
   */
  static LispString expand(LispString pattern, LispString spaces) {
    return new LaxSpaces(pattern).expand(spaces);
  }

  private LispString expand(LispString spaces) {
    LispStringBuilder expanded = new LispStringBuilder();
    int start = 0;
    while (start < pattern.length()) {
      int end = Math.min(endOfToken(start), pattern.length());
      if (at(start) == ' ' && !isRepetition(end)) {
        expanded.append("\\(?:").append(spaces).append("\\)");
      } else {
        expanded.append(pattern, start, end);
      }
      start = end;
    }
    return expanded.build();
  }

  private int endOfToken(int start) {
    int end = start + 1;
    if (at(start) == '\\') {
      return "sScC".indexOf(at(end)) >= 0 ? end + 2 : end + 1;
    }
    if (at(start) == '[') {
      return endOfBrackets(at(end) == '^' ? end + 1 : end);
    }
    while (at(start) == ' ' && at(end) == ' ') {
      end++;
    }
    return end;
  }

  private int endOfBrackets(int first) {
    boolean inClassName = false;
    int index = first;
    while (index < pattern.length() && (at(index) != ']' || index == first || inClassName)) {
      inClassName = at(index) != ']' && (inClassName || (at(index) == '[' && at(index + 1) == ':'));
      index++;
    }
    return index + 1;
  }

  private boolean isRepetition(int index) {
    return "*+?".indexOf(at(index)) >= 0 || (at(index) == '\\' && at(index + 1) == '{');
  }

  private int at(int index) {
    return index < pattern.length() ? pattern.charAt(index) : -1;
  }
}
