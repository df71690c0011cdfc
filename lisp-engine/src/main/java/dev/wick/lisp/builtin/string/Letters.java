package dev.wick.lisp.builtin.string;

/** The case of single characters. A character with no one-character counterpart stays as it is. */
public final class Letters {
  private static final int SHARP_S = 0xDF;
  private static final int CAPITAL_SHARP_S = 0x1E9E;

  private Letters() {}

  static int upcase(int character) {
    if (character == SHARP_S) {
      return CAPITAL_SHARP_S;
    }
    return hasNoPartner(character) ? character : Character.toUpperCase(character);
  }

  static int downcase(int character) {
    return hasNoPartner(character) ? character : Character.toLowerCase(character);
  }

  /** Returns the form that starts a word, which is not upper case for digraphs such as U+01C6. */
  static int titlecase(int character) {
    int title = character > Character.MAX_CODE_POINT ? character : Character.toTitleCase(character);
    return character == SHARP_S ? CAPITAL_SHARP_S : title;
  }

  public static boolean isUpper(int character) {
    return downcase(character) != character;
  }

  public static boolean isLower(int character) {
    return !isUpper(character) && upcase(character) != character;
  }

  /** Dotted I, dotless i, long s and the Kelvin sign would otherwise turn into ASCII letters. */
  private static boolean hasNoPartner(int character) {
    return character >= 0x130
        && (character <= 0x131
            || character == 0x17F
            || character == 0x212A
            || character > Character.MAX_CODE_POINT);
  }
}
