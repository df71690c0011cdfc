package dev.wick.lisp.regex;

import java.util.Locale;

/** A class such as {@code [:alpha:]}. As in Emacs, raw bytes belong to none. */
enum NamedClass {
  ALNUM,
  ALPHA,
  ASCII,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  MULTIBYTE,
  NONASCII,
  PRINT,
  PUNCT,
  SPACE,
  UNIBYTE,
  UPPER,
  WORD,
  XDIGIT;

  static NamedClass named(String name) {
    for (NamedClass candidate : values()) {
      if (candidate.name().toLowerCase(Locale.ROOT).equals(name)) {
        return candidate;
      }
    }
    throw new InvalidRegexException("Invalid character class name");
  }

  /** Whether the syntax table has a say in the membership of {@code c}. */
  boolean needsSyntax(int c) {
    return this == SPACE || this == WORD || (this == PUNCT && c >= 0x80);
  }

  boolean isAsciiOnly() {
    return this == ASCII || this == CNTRL || this == DIGIT || this == XDIGIT;
  }

  boolean contains(int c, int position, Classifier classifier) {
    if (c >= CharSet.FIRST_RAW_BYTE) {
      return false;
    }
    return switch (this) {
      case ALNUM -> isAlphabetic(c) || type(c) == Character.DECIMAL_DIGIT_NUMBER;
      case ALPHA -> isAlphabetic(c);
      case ASCII, UNIBYTE -> c < 0x80;
      case BLANK -> c == '\t' || type(c) == Character.SPACE_SEPARATOR;
      case CNTRL -> c < ' ';
      case DIGIT -> c >= '0' && c <= '9';
      case GRAPH -> isPrintable(c) && !Character.isSpaceChar(c);
      case LOWER -> StandardCase.isLower(c);
      case MULTIBYTE, NONASCII -> c >= 0x80;
      case PRINT -> isPrintable(c);
      case PUNCT ->
          c < 0x80
              ? c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c)
              : classifier.syntaxAt(position, c) != SyntaxClass.WORD;
      case SPACE -> classifier.syntaxAt(position, c) == SyntaxClass.WHITESPACE;
      case UPPER -> StandardCase.isUpper(c);
      case WORD -> classifier.syntaxAt(position, c) == SyntaxClass.WORD;
      case XDIGIT -> c < 0x80 && Character.digit(c, 16) >= 0;
    };
  }

  private static int type(int c) {
    return c > Character.MAX_CODE_POINT ? Character.UNASSIGNED : Character.getType(c);
  }

  private static boolean isAlphabetic(int c) {
    return switch (type(c)) {
      case Character.UPPERCASE_LETTER,
          Character.LOWERCASE_LETTER,
          Character.TITLECASE_LETTER,
          Character.MODIFIER_LETTER,
          Character.OTHER_LETTER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.LETTER_NUMBER ->
          true;
      default -> false;
    };
  }

  private static boolean isPrintable(int c) {
    int type = type(c);
    return type != Character.CONTROL && type != Character.SURROGATE && type != Character.UNASSIGNED;
  }
}
