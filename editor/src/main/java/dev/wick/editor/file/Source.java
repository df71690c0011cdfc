package dev.wick.editor.file;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.editor.buffer.Span;
import dev.wick.editor.coding.Encoder;
import dev.wick.editor.coding.Encoding;
import dev.wick.editor.file.save.Payload;
import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.TextBuilder;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** Text to encode, as the argument of a built-in: a string, or (START . END) in the buffer. */
record Source(ReadableText text) {
  static Source fromLisp(@Current Buffer buffer, Object value) {
    if (value instanceof Cons region) {
      Span span =
          buffer.accessibleSpan(Position.fromLisp(region.car), Position.fromLisp(region.cdr));
      return new Source(buffer.text().slice(span.start() - 1, span.end() - 1));
    }
    LispString string = LispString.fromLisp(value);
    TextBuilder builder = new TextBuilder();
    for (int i = 0; i < string.length(); i++) {
      builder.append(string.charAt(i));
    }
    return new Source(builder.build());
  }

  /** Returns the text as a file's contents. Signals if {@code coding} would lose some of it. */
  Payload encodedAs(Coding coding) {
    requireEncodable(coding);
    return out -> Encoder.write(text, coding.system(), out);
  }

  void requireEncodable(Coding coding) {
    Encoding encoding = coding.system().encoding();
    int offset = encoding.firstUnencodable(text, 0);
    if (offset >= 0) {
      throw Errors.error(encoding.name() + " cannot encode " + text.substring(offset, offset + 1));
    }
  }
}
