package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.bytes.Utf8;
import dev.wick.lisp.builtin.format.QuoteStyle;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispString;

/** Converts between strings of bytes and strings of characters, without any coding system. */
final class MultibyteBuiltins {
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
          """
          Return how many bytes STRING takes in UTF-8, counting two for a raw byte
          in a multibyte string.""")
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
  static LispString toUnibyte(Interpreter lisp, LispString string) {
    for (int i = 0; i < string.length(); i++) {
      if (string.charAt(i) >= 0x80 && !Chars.isRawByte(string.charAt(i))) {
        throw QuoteStyle.error(lisp, "Can't convert the " + i + "th character to unibyte");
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
    return string.isMultibyte() ? LispString.unibyte(Utf8.encode(string)) : string;
  }

  @Builtin(
      name = "string-as-multibyte",
      doc =
          """
          Return the characters that the bytes of STRING spell in UTF-8.
          Bytes that spell nothing become raw bytes.""")
  static LispString asMultibyte(LispString string) {
    return Utf8.decode(string);
  }
}
