package dev.wick.lisp.value;

/**
 * Facts about character codes, which run past Unicode so that a byte that is not text can be a
 * character of its own.
 *
 * <p>In a Java string such a raw byte is a lone low surrogate, U+DC80 to U+DCFF.
 */
public final class Chars {
  public static final int MAX = 0x3FFFFF;

  public static final int ALT = 1 << 22;
  public static final int SUPER = 1 << 23;
  public static final int HYPER = 1 << 24;
  public static final int SHIFT = 1 << 25;
  public static final int CONTROL = 1 << 26;
  public static final int META = 1 << 27;
  public static final int MODIFIERS = ALT | SUPER | HYPER | SHIFT | CONTROL | META;

  private static final int RAW_BYTE_BASE = 0x3FFF00;
  private static final int ESCAPE_BASE = 0xDC00;
  private static final char REPLACEMENT = 0xFFFD;

  private Chars() {}

  public static boolean isCharacter(Object value) {
    return value instanceof Long code && code >= 0 && code <= MAX;
  }

  public static boolean isRawByte(int character) {
    return character >= RAW_BYTE_BASE + 0x80;
  }

  /** Returns the character that stands for the unsigned byte {@code value} in multibyte text. */
  public static int fromByte(int value) {
    return value < 0x80 ? value : RAW_BYTE_BASE + value;
  }

  /** Returns how many bytes {@code character} takes in multibyte text. */
  public static int byteLength(int character) {
    if (character < 0x80) {
      return 1;
    }
    if (character < 0x800 || isRawByte(character)) {
      return 2;
    }
    if (character < 0x10000) {
      return 3;
    }
    return character < 0x200000 ? 4 : 5;
  }

  /** Returns the character for a code point of a Java string. */
  public static int fromJava(int codePoint) {
    boolean escaped = codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
    return escaped ? fromByte(codePoint - ESCAPE_BASE) : codePoint;
  }

  /** Returns the code point that stands for {@code character} in a Java string. */
  public static int toJava(int character) {
    if (character <= Character.MAX_CODE_POINT) {
      return character;
    }
    return isRawByte(character) ? ESCAPE_BASE + (character & 0xFF) : REPLACEMENT;
  }
}
