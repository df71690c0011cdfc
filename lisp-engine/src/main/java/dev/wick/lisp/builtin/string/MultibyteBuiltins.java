package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Converts between strings of bytes and strings of characters, without any coding system. */
final class MultibyteBuiltins {
  /** The smallest character that takes as many bytes as the index. */
  private static final List<Integer> SMALLEST_OF_LENGTH =
      List.of(0, 0, 0x80, 0x800, 0x10000, 0x200000);

  private MultibyteBuiltins() {}

  @Builtin(
      name = "multibyte-string-p",
      doc = "Tell whether OBJECT is a string of characters, as opposed to one of bytes.")
  static boolean multibyteStringP(Object object) {
    return object instanceof LispString string && string.isMultibyte();
  }

  @Builtin(
      name = "string-bytes",
      doc =
          "Return how many bytes STRING takes in UTF-8, counting two for a raw byte\nin a multibyte string.")
  static long stringBytes(LispString string) {
    return string.byteLength();
  }

  @Builtin(
      name = "max-char",
      doc = "Return the highest character code, or with UNICODE non-nil the highest in Unicode.")
  static long maxChar(@Opt boolean unicode) {
    return unicode ? Character.MAX_CODE_POINT : Chars.MAX;
  }

  @Builtin(
      name = "unibyte-string",
      doc = "Return a unibyte string of BYTES, which are integers from 0 to 255.")
  static LispString unibyteString(Object... bytes) {
    byte[] codes = new byte[bytes.length];
    for (int i = 0; i < codes.length; i++) {
      if (!Integers.isInteger(bytes[i])) {
        throw Errors.wrongType("integerp", bytes[i]);
      }
      if (!(bytes[i] instanceof Long code) || code < 0 || code > 0xFF) {
        throw Errors.outOfRange(bytes[i], 0, 0xFF);
      }
      codes[i] = code.byteValue();
    }
    return LispString.unibyte(codes);
  }

  @Builtin(
      name = "byte-to-string",
      doc = "Return a unibyte string whose one element is CODE, from 0 to 255.")
  static LispString byteToString(long code) {
    if (code < 0 || code > 0xFF) {
      throw Errors.error("Invalid byte");
    }
    return unibyteString(code);
  }

  @Builtin(
      name = "unibyte-char-to-multibyte",
      doc = "Return the character that stands for the byte CODE in multibyte text.")
  static long unibyteCharToMultibyte(@Char int code) {
    if (code > 0xFF) {
      throw Errors.error("Not a unibyte character: " + code);
    }
    return Chars.fromByte(code);
  }

  @Builtin(
      name = "multibyte-char-to-unibyte",
      doc = "Return the byte that CHARACTER stands for, or -1 if it is no byte.")
  static long multibyteCharToUnibyte(@Char int character) {
    return character <= 0xFF || Chars.isRawByte(character) ? character & 0xFF : -1;
  }

  @Builtin(
      name = "string-to-multibyte",
      doc = "Return STRING as a multibyte string. Bytes above 127 become raw bytes.")
  static LispString toMultibyte(LispString string) {
    return string.isMultibyte()
        ? string
        : LispString.multibyte(string.characters(), string.length());
  }

  @Builtin(
      name = "string-make-multibyte",
      doc = "Convert STRING as `string-to-multibyte' does, unless it is all ASCII.")
  static LispString makeMultibyte(LispString string) {
    return string.isAscii() ? string : toMultibyte(string);
  }

  @Builtin(
      name = "string-to-unibyte",
      doc = "Return STRING as a unibyte string. It may hold only ASCII and raw bytes.")
  static LispString toUnibyte(LispString string) {
    for (int i = 0; i < string.length(); i++) {
      if (string.charAt(i) >= 0x80 && !Chars.isRawByte(string.charAt(i))) {
        throw Errors.error("Can’t convert the " + i + "th character to unibyte");
      }
    }
    return makeUnibyte(string);
  }

  @Builtin(
      name = "string-make-unibyte",
      doc = "Return a unibyte string of the low eight bits of each character of STRING.")
  static LispString makeUnibyte(LispString string) {
    if (!string.isMultibyte()) {
      return string;
    }
    byte[] bytes = new byte[string.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) string.get(i);
    }
    return LispString.unibyte(bytes);
  }

  @Builtin(
      name = "string-as-unibyte",
      doc = "Return a unibyte string of the UTF-8 for STRING. A raw byte stays one byte.")
  static LispString asUnibyte(LispString string) {
    if (!string.isMultibyte()) {
      return string;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(string.length());
    for (int i = 0; i < string.length(); i++) {
      encode(string.get(i), bytes);
    }
    return LispString.unibyte(bytes.toByteArray());
  }

  private static void encode(int character, ByteArrayOutputStream bytes) {
    if (character < 0x80 || Chars.isRawByte(character)) {
      bytes.write(character);
      return;
    }
    int trailing = Chars.byteLength(character) - 1;
    bytes.write((0xFF80 >> trailing) | (character >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; i--) {
      bytes.write(0x80 | ((character >> (6 * i)) & 0x3F));
    }
  }

  @Builtin(
      name = "string-as-multibyte",
      doc =
          "Return the characters that the bytes of STRING spell in UTF-8.\nBytes that spell nothing become raw bytes.")
  static LispString asMultibyte(LispString string) {
    if (string.isMultibyte()) {
      return string;
    }
    LispStringBuilder characters = new LispStringBuilder().makeMultibyte();
    int at = 0;
    while (at < string.length()) {
      int character = decode(string, at);
      characters.append(character);
      at += Chars.isRawByte(character) ? 1 : Chars.byteLength(character);
    }
    return characters.build();
  }

  /** Returns the character whose bytes start at {@code at}, or else the byte there as it is. */
  private static int decode(LispString bytes, int at) {
    int length = Integer.numberOfLeadingZeros(~(bytes.get(at) << 24));
    if (length < 2 || length >= SMALLEST_OF_LENGTH.size() || at + length > bytes.length()) {
      return bytes.charAt(at);
    }
    int character = bytes.get(at) & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      if ((bytes.get(i) & 0xC0) != 0x80) {
        return bytes.charAt(at);
      }
      character = (character << 6) | (bytes.get(i) & 0x3F);
    }
    boolean valid = character >= SMALLEST_OF_LENGTH.get(length) && !Chars.isRawByte(character);
    return valid ? character : bytes.charAt(at);
  }
}
