package dev.wick.lisp.regex;

import org.jspecify.annotations.Nullable;

/** The part that a character plays in a language. The ordinals are Emacs's syntax codes. */
public enum SyntaxClass {
  WHITESPACE,
  PUNCTUATION,
  WORD,
  SYMBOL,
  OPEN,
  CLOSE,
  PREFIX,
  STRING_QUOTE,
  PAIRED_DELIMITER,
  ESCAPE,
  CHARACTER_QUOTE,
  COMMENT_START,
  COMMENT_END,
  INHERIT,
  COMMENT_FENCE,
  STRING_FENCE;

  private static final String DESIGNATORS = " .w_()'\"$\\/<>@!|";
  private static final SyntaxClass[] BY_CODE = values();

  /** The class that {@code designator} names, as in {@code \sw}, or null if it names none. */
  public static @Nullable SyntaxClass designatedBy(int designator) {
    int code = designator == '-' ? 0 : DESIGNATORS.indexOf(designator);
    return code < 0 ? null : BY_CODE[code];
  }

  /** The class in a raw syntax code, whose higher bits hold flags. */
  public static SyntaxClass ofCode(long code) {
    return BY_CODE[(int) (code & 0xF)];
  }

  /** The number that stands for this class in a syntax table. */
  @SuppressWarnings("EnumOrdinal")
  public int code() {
    return ordinal();
  }

  /** The character that names this class. */
  public char designator() {
    return DESIGNATORS.charAt(code());
  }
}
