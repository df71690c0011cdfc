package dev.wick.lisp.regex;

/** Letter case as the standard case table has it. */
final class StandardCase implements CaseFolding {
  /** No character above this one has case. */
  static final int LAST_CASED = 0x1E943;

  private static final int SHARP_S = 0xDF;

  static boolean isUpper(int character) {
    return !keepsToItself(character) && Character.toLowerCase(character) != character;
  }

  static boolean isLower(int character) {
    return !keepsToItself(character)
        && !isUpper(character)
        && (character == SHARP_S || Character.toUpperCase(character) != character);
  }

  /** Dotted I, dotless i, long s and the Kelvin sign would otherwise match ASCII letters. */
  private static boolean keepsToItself(int character) {
    return character > LAST_CASED
        || character == 0x130
        || character == 0x131
        || character == 0x17F
        || character == 0x212A;
  }

  @Override
  public int canonical(int character) {
    if (character < 0x80) {
      return character >= 'A' && character <= 'Z' ? character + ('a' - 'A') : character;
    }
    return keepsToItself(character)
        ? character
        : Character.toLowerCase(Character.toUpperCase(character));
  }

  @Override
  public boolean hasVariants(int character) {
    return isUpper(character) || isLower(character);
  }

  /** Folds nothing. */
  static final class Exact implements CaseFolding {
    @Override
    public int canonical(int character) {
      return character;
    }

    @Override
    public boolean hasVariants(int character) {
      return false;
    }
  }
}
