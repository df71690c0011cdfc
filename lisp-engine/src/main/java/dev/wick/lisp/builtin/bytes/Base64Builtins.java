package dev.wick.lisp.builtin.bytes;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import java.io.ByteArrayOutputStream;
import java.util.Base64;

/** Base64, with the standard alphabet and the one for URLs. */
final class Base64Builtins {
  private static final int LINE_LENGTH = 76;

  private Base64Builtins() {}

  @Builtin(
      name = "base64-encode-string",
      doc = "Return the bytes of STRING in base64, in lines of 76 unless NO-LINE-BREAK is non-nil.")
  static LispString encode(LispString string, @Opt boolean noLineBreak) {
    return encoded(
        noLineBreak ? Base64.getEncoder() : Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'}),
        string);
  }

  @Builtin(
      name = "base64url-encode-string",
      doc = "Return the bytes of STRING in base64 for URLs, padded unless NO-PAD is non-nil.")
  static LispString encodeForUrl(LispString string, @Opt boolean noPad) {
    Base64.Encoder encoder = Base64.getUrlEncoder();
    return encoded(noPad ? encoder.withoutPadding() : encoder, string);
  }

  @Builtin(
      name = "base64-decode-string",
      doc =
          """
          Return the bytes that STRING holds in base64, ignoring white space.
          Non-nil URL selects the alphabet for URLs, and makes padding optional.""")
  static LispString decode(LispString string, @Opt boolean url) {
    String digits = string.toString().replaceAll("[ \t\n\r\f]", "");
    if (!url && digits.length() % 4 != 0) {
      throw Errors.error("Invalid base64 data");
    }
    Base64.Decoder decoder = url ? Base64.getUrlDecoder() : Base64.getDecoder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      // Padded pieces may follow one another.
      for (String piece : digits.split("(?<==)(?!=)", -1)) {
        bytes.writeBytes(decoder.decode(piece));
      }
    } catch (IllegalArgumentException invalid) {
      throw Errors.error("Invalid base64 data");
    }
    return LispString.unibyte(bytes.toByteArray());
  }

  private static LispString encoded(Base64.Encoder encoder, LispString string) {
    return LispString.unibyte(encoder.encode(Bytes.of(string, "base64 encoding")));
  }
}
