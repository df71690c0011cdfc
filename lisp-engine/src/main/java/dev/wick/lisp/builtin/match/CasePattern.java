package dev.wick.lisp.builtin.match;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.StandardCase;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.LispString;

/** The way in which a text uses capitals, for its replacement to follow. */
enum CasePattern {
  MIXED,
  CAPITALIZED,
  ALL_CAPS;

  static CasePattern of(LispString text, Classifier classifier) {
    boolean lower = false;
    boolean upper = false;
    boolean longWord = false;
    boolean allInitialsUpper = true;
    boolean inWord = false;
    for (int i = 0; i < text.length(); i++) {
      int c = text.charAt(i);
      boolean isUpper = StandardCase.isUpper(c);
      boolean isLower = StandardCase.isLower(c);
      upper |= isUpper;
      lower |= isLower;
      longWord |= inWord && (isUpper || isLower);
      allInitialsUpper &= inWord || isUpper;
      inWord = classifier.syntaxAt(i, c) == SyntaxClass.WORD;
    }
    if (longWord) {
      return !lower ? ALL_CAPS : allInitialsUpper ? CAPITALIZED : MIXED;
    }
    return upper && allInitialsUpper ? ALL_CAPS : MIXED;
  }

  LispString applyTo(LispString text, Interpreter lisp) {
    return switch (this) {
      case MIXED -> text;
      case CAPITALIZED -> LispString.fromLisp(lisp.call("upcase-initials", text));
      case ALL_CAPS -> LispString.fromLisp(lisp.call("upcase", text));
    };
  }
}
