package dev.wick.lisp.builtin.bytes;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The message digests behind {@code secure-hash}. */
final class DigestBuiltins {
  private DigestBuiltins() {}

  @Builtin(
      name = "digest--compute",
      doc = "Return ALGORITHM's digest of BYTES: in hexadecimal, or as bytes if BINARY is non-nil.")
  static LispString compute(Symbol algorithm, LispString bytes, boolean binary) {
    byte[] digest = named(algorithm.name()).digest(Bytes.of(bytes, "hashing"));
    return binary ? LispString.unibyte(digest) : LispString.of(HexFormat.of().formatHex(digest));
  }

  private static MessageDigest named(String name) {
    try {
      return MessageDigest.getInstance(
          switch (name) {
            case "md5" -> "MD5";
            case "sha1", "sha224", "sha256", "sha384", "sha512" -> "SHA-" + name.substring(3);
            default -> throw Errors.error("Invalid algorithm arg: " + name);
          });
    } catch (NoSuchAlgorithmException missing) {
      throw Errors.error("This Java runtime lacks the algorithm " + name);
    }
  }
}
