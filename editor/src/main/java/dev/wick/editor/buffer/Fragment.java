package dev.wick.editor.buffer;

import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextTooLongException;
import dev.wick.editor.text.Utf8;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.PropertyRuns;
import org.jspecify.annotations.Nullable;

/** Characters and their properties on the way into a buffer. */
final class Fragment {
  static final Fragment EMPTY = new Fragment(new byte[0], null, 0, null);

  private final byte[] bytes;
  private final @Nullable ReadableText shared;
  private final int length;
  private final @Nullable PropertyRuns properties;

  private Fragment(
      byte[] bytes, @Nullable ReadableText shared, int length, @Nullable PropertyRuns properties) {
    this.bytes = bytes;
    this.shared = shared;
    this.length = length;
    this.properties = properties;
  }

  /** The string as the buffer would hold it. */
  static Fragment of(LispString string, Buffer target) {
    int length = string.length();
    PropertyRuns runs = string.hasProperties() ? string.properties().slice(0, length) : null;
    return new Fragment(encode(string, target), null, length, runs);
  }

  private static byte[] encode(LispString string, Buffer target) {
    int length = string.length();
    byte[] utf8 = string.narrowAsUtf8();
    if (utf8 != null && (utf8.length == length || target.isMultibyte())) {
      return utf8;
    }
    long size = 0;
    for (int i = 0; i < length; i++) {
      size += Utf8.width(target.toStored(string.charAt(i)));
    }
    byte[] bytes = new byte[Limits.sequenceLength(size)];
    for (int i = 0, index = 0; i < length; i++) {
      index = Utf8.encode(target.toStored(string.charAt(i)), bytes, index);
    }
    return bytes;
  }

  /** Copies of a character as the buffer would hold them. */
  static Fragment repeat(int character, int count, Buffer target) {
    int stored = target.toStored(character);
    byte[] bytes = new byte[Limits.sequenceLength((long) count * Utf8.width(stored))];
    for (int index = 0; index < bytes.length; ) {
      index = Utf8.encode(stored, bytes, index);
    }
    return new Fragment(bytes, null, count, null);
  }

  /** A text whose chunks the buffer will share. */
  static Fragment of(ReadableText text) {
    return new Fragment(EMPTY.bytes, text.snapshot(), text.length(), null);
  }

  /** Part of one buffer as another would hold it. */
  static Fragment of(Buffer source, Span span, Buffer target) {
    if (source.isMultibyte() && !target.isMultibyte()) {
      return of(source.substring(span), target);
    }
    int from = span.start() - 1;
    int to = span.end() - 1;
    PropertyRuns runs = source.properties().isEmpty() ? null : source.properties().slice(from, to);
    return new Fragment(EMPTY.bytes, source.text().slice(from, to), span.length(), runs);
  }

  int length() {
    return length;
  }

  @Nullable PropertyRuns properties() {
    return properties;
  }

  void replaceIn(Text text, int from, int to) {
    try {
      if (shared == null) {
        text.replace(from, to, bytes, 0, bytes.length);
      } else {
        text.replace(from, to, shared);
      }
    } catch (TextTooLongException tooLong) {
      throw Errors.error("A buffer holds at most " + Text.MAX_LENGTH + " characters");
    }
  }
}
