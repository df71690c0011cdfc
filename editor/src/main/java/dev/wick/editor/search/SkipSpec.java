package dev.wick.editor.search;

import dev.wick.lisp.regex.CaseFolding;
import dev.wick.lisp.regex.CharSet;
import dev.wick.lisp.regex.InvalidRegexException;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** Reads the character sets of {@code skip-chars-forward}, in which a backslash quotes. */
final class SkipSpec {
  private final LispString spec;
  private final CharSet.Builder set = new CharSet.Builder(CaseFolding.NONE);
  private int index;

  private SkipSpec(LispString spec) {
    this.spec = spec;
  }

  static CharSet parse(LispString spec) {
    return new SkipSpec(spec).read();
  }

  private CharSet read() {
    if (sees(0, '^')) {
      set.negate();
      index++;
    }
    while (index < spec.length()) {
      if (!acceptClass()) {
        readRange();
      }
    }
    return set.build();
  }

  private void readRange() {
    int first = nextUnquoted();
    int last = first;
    if (sees(index, '-') && index + 1 < spec.length()) {
      index++;
      last = nextUnquoted();
    }
    if (first >= 0) {
      set.add(first, last < 0 ? '\\' : last);
    }
  }

  /** The next character, or -1 for a backslash that ends the text. */
  private int nextUnquoted() {
    index += sees(index, '\\') ? 1 : 0;
    return index < spec.length() ? spec.charAt(index++) : -1;
  }

  private boolean acceptClass() {
    if (!sees(index, '[') || !sees(index + 1, ':')) {
      return false;
    }
    for (int end = index + 2; end < spec.length(); end++) {
      if (sees(end, ':') && sees(end + 1, ']')) {
        try {
          set.addClass(spec.plainSubstring(index + 2, end).toString());
        } catch (InvalidRegexException e) {
          throw Errors.error("Invalid ISO C character class");
        }
        index = end + 2;
        return true;
      }
    }
    return false;
  }

  private boolean sees(int at, char c) {
    return at < spec.length() && spec.charAt(at) == c;
  }
}
