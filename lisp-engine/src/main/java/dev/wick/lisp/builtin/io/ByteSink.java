package dev.wick.lisp.builtin.io;

import dev.wick.lisp.builtin.bytes.Utf8;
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
      stream.write(Utf8.encode(text));
      stream.flush();
    } catch (IOException failure) {
      throw new LispError("file-error", "Writing to " + name, String.valueOf(failure.getMessage()));
    }
  }

  @Override
  public boolean atLineStart() {
    return atLineStart;
  }
}
