package dev.wick.editor.journal;

import dev.wick.editor.text.Chunk;
import dev.wick.editor.text.ReadableText;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The constants of version 1, which writer and reader share. */
final class Format {
  static final String MAGIC = "wick-journal 1\n";

  static final byte HEADER = 'H';
  static final byte TEXT = 'T';
  static final byte LENGTH = 'L';
  static final byte DIGEST = 'D';
  static final byte EDITS = 'E';
  static final byte COMMIT = 'C';
  static final byte COVERS = 'V';

  /** The most characters in one record of a long text. */
  static final int PIECE = 128 * 1024;

  /** The most bytes in a record's payload. */
  static final int MAX_PAYLOAD = 1024 * 1024;

  private Format() {}

  /** Returns the SHA-256 of the stored form. It calls {@code check} often, which may throw. */
  static byte[] digest(ReadableText text, Runnable check) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This Java lacks SHA-256", e);
    }
    for (int at = 0; at < text.length(); ) {
      check.run();
      Chunk chunk = text.chunkAfter(at, text.length());
      digest.update(chunk.bytes(), chunk.from(), chunk.to() - chunk.from());
      at += chunk.length();
    }
    return digest.digest();
  }
}
