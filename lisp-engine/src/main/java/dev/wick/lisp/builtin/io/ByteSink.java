package dev.wick.lisp.builtin.io;

import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import java.io.IOException;
import java.io.OutputStream;

/** Sends text to a standard stream as UTF-8, with raw bytes as themselves, and holds none back. */
final class ByteSink implements Sink {
  private final OutputStream stream;
  private final String name;
  private boolean atLineStart = true;

  ByteSink(OutputStream stream, String name) {
    this.stream = stream;
    this.name = name;
  }

  @Override
  public void write(LispString text) {
    if (text.length() == 0) {
      return;
    }
    atLineStart = text.get(text.length() - 1) == '\n';
    try {
      stream.write(encode(text));
      stream.flush();
    } catch (IOException failure) {
      throw new LispError("file-error", "Writing to " + name, String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public boolean atLineStart() {
    return atLineStart;
  }

  private static byte[] encode(LispString text) {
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

  private static int byteCount(int character) {
    return Chars.isRawByte(character) ? 1 : Chars.byteLength(character);
  }
}
