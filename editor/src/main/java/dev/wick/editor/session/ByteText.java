package dev.wick.editor.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/** Decodes bytes that ought to be UTF-8 without losing those that are not. */
public final class ByteText {
  private static final int ESCAPE_BASE = 0xDC00;

  private ByteText() {}

  /** Returns the text of {@code bytes}, with each invalid byte B as the surrogate 0xDC00 + B. */
  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE_BASE + Byte.toUnsignedInt(in.get())));
    }
    return out.flip().toString();
  }
}
