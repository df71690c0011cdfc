package dev.wick.editor.buffer;

import dev.wick.editor.text.Utf8;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;

/** Copies characters out of a buffer, as {@link Fragment} carries them in. */
final class Substrings {
  private Substrings() {}

  /** The span as a string without properties, which takes a byte a character where it can. */
  static LispString copy(Buffer buffer, Span span) {
    boolean multibyte = buffer.isMultibyte();
    int from = span.start() - 1;
    int length = Limits.sequenceLength(span.length());
    byte[] stored = buffer.text().bytes(from, from + length);
    byte[] codes = stored.length == length ? stored : new byte[length];
    for (int i = 0, index = 0; codes != stored && i < length; i++) {
      int character = Utf8.decode(stored, index);
      if (character > 0xFF && multibyte) {
        return LispString.multibyte(buffer.text().characters(from, from + length), length);
      }
      codes[i] = (byte) character;
      index += Utf8.widthOfLead(stored[index]);
    }
    return multibyte ? LispString.latin1(codes) : LispString.unibyte(codes);
  }
}
