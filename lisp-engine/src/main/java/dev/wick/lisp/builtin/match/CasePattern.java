package dev.wick.lisp.builtin.match;

import dev.wick.lisp.builtin.string.Casing;
import dev.wick.lisp.builtin.string.Letters;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.value.LispString;

/** The way in which a text uses capitals, for its replacement to follow. */
enum CasePattern {
  MIXED,
  CAPITALIZED,
  ALL_CAPS;

  static CasePattern of(LispString text, WordCharacters words) {
    boolean lower = false;
    boolean upper = false;
    boolean longWord = false;
    boolean allInitialsUpper = true;
    boolean inWord = false;
    for (int i = 0; i < text.length(); i++) {
      int c = text.charAt(i);
      boolean isUpper = Letters.isUpper(c);
      boolean isLower = Letters.isLower(c);
      upper |= isUpper;
      lower |= isLower;
      longWord |= inWord && (isUpper || isLower);
      allInitialsUpper &= inWord || isUpper;
      inWord = words.contains(c);
    }
    if (longWord) {
      return !lower ? ALL_CAPS : allInitialsUpper ? CAPITALIZED : MIXED;
    }
    return upper && allInitialsUpper ? ALL_CAPS : MIXED;
  }

  LispString applyTo(LispString text, WordCharacters words) {
    return switch (this) {
      case MIXED -> text;
      case CAPITALIZED -> Casing.UPCASE_INITIALS.convert(text, words);
      case ALL_CAPS -> Casing.UPCASE.convert(text, words);
    };
  }
}
