package dev.wick.lisp.builtin.bytes;

import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;

/**
 * Converts between Lisp strings and UTF-8, stretched to cover every character code. Bytes that
 * spell no character become raw bytes, so no input is refused.
 */
public final class Utf8 {
  /** The smallest character that takes as many bytes as the index. */
  private static final int[] SMALLEST_OF_LENGTH = {0, 0, 0x80, 0x800, 0x10000, 0x200000};

  private Utf8() {}

  /** Returns the bytes of {@code text}. A raw byte stays one byte. */
  public static byte[] encode(LispString text) {
    int size = 0;
    for (int i = 0; i < text.length(); i++) {
      size = Limits.sequenceLength((long) size + byteCount(text.charAt(i)));
    }
    byte[] bytes = new byte[size];
    for (int i = 0, at = 0; i < text.length(); i++) {
      int character = text.charAt(i);
      int following = byteCount(character) - 1;
      int lead = following == 0 ? 0 : 0xFF80 >> following;
      bytes[at++] = (byte) (lead | (character >> (6 * following)));
      while (following-- > 0) {
        bytes[at++] = (byte) (0x80 | ((character >> (6 * following)) & 0x3F));
      }
    }
    return bytes;
  }

  /** Returns a unibyte {@code string} as the characters that it spells, and any other as it is. */
  public static LispString decode(LispString string) {
    if (string.isMultibyte()) {
      return string;
    }
    LispStringBuilder characters = new LispStringBuilder().makeMultibyte();
    int at = 0;
    while (at < string.length()) {
      int character = characterAt(string, at);
      characters.append(character);
      at += byteCount(character);
    }
    return characters.build();
  }

  /** Returns the character whose bytes start at {@code at}, or else the byte there as it is. */
  private static int characterAt(LispString bytes, int at) {
    int length = Integer.numberOfLeadingZeros(~(bytes.get(at) << 24));
    if (length < 2 || length >= SMALLEST_OF_LENGTH.length || at + length > bytes.length()) {
      return bytes.charAt(at);
    }
    int character = bytes.get(at) & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      if ((bytes.get(i) & 0xC0) != 0x80) {
        return bytes.charAt(at);
      }
      character = (character << 6) | (bytes.get(i) & 0x3F);
    }
    boolean valid = character >= SMALLEST_OF_LENGTH[length] && !Chars.isRawByte(character);
    return valid ? character : bytes.charAt(at);
  }

  private static int byteCount(int character) {
    return Chars.isRawByte(character) ? 1 : Chars.byteLength(character);
  }
}
