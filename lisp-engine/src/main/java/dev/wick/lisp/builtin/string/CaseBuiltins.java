package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** Changes the case of strings and characters. */
final class CaseBuiltins {
  private CaseBuiltins() {}

  @Builtin(
      name = "upcase",
      doc = "Return TEXT, a string or character, in upper case. A string may grow.")
  static Object upcase(WordCharacters words, Object text) {
    return convert(Casing.UPCASE, text, words);
  }

  @Builtin(name = "downcase", doc = "Return TEXT, a string or character, in lower case.")
  static Object downcase(WordCharacters words, Object text) {
    return convert(Casing.DOWNCASE, text, words);
  }

  @Builtin(
      name = "capitalize",
      doc =
          """
          Return TEXT with a capital at the start of each word and lower case after it.
          TEXT is a string or a character.""")
  static Object capitalize(WordCharacters words, Object text) {
    return convert(Casing.CAPITALIZE, text, words);
  }

  @Builtin(
      name = "upcase-initials",
      doc =
          """
          Return TEXT with a capital at the start of each word and no other change.
          TEXT is a string or a character.""")
  static Object upcaseInitials(WordCharacters words, Object text) {
    return convert(Casing.UPCASE_INITIALS, text, words);
  }

  @Builtin(
      name = "char-uppercase-p",
      doc = "Tell whether CHARACTER is a capital, that is, has a lower-case form.")
  static boolean charUppercaseP(@Char int character) {
    return Character.isValidCodePoint(character) && Character.toLowerCase(character) != character;
  }

  private static Object convert(Casing casing, Object text, WordCharacters words) {
    if (text instanceof LispString string) {
      return casing.convert(string, words);
    }
    if (!(text instanceof Long code) || code < 0) {
      throw Errors.wrongType("char-or-string-p", text);
    }
    if (code > (Chars.MODIFIERS | Chars.MAX)) {
      return code;
    }
    return (code & Chars.MODIFIERS) | casing.convert(code.intValue() & Chars.MAX);
  }
}
