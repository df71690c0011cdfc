package dev.wick.lisp.builtin.bytes;

import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** Takes the bytes out of Lisp strings. */
final class Bytes {
  private Bytes() {}

  /** Returns a byte for each character; {@code purpose} ends the message if one is too large. */
  static byte[] of(LispString string, String purpose) {
    byte[] bytes = new byte[string.length()];
    for (int i = 0; i < bytes.length; i++) {
      int character = string.get(i);
      if (character > 0xFF && !Chars.isRawByte(character)) {
        throw Errors.error("Multibyte character in data for " + purpose);
      }
      bytes[i] = (byte) character;
    }
    return bytes;
  }
}
