package dev.wick.lisp.builtin.io;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.builtin.bytes.Utf8;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Streams as in batch: t is standard input and output, and messages go to standard error. */
public final class StandardStreams implements Streams {
  private final Interpreter lisp;
  private final InterruptibleInput in;
  private final Sink out;
  private final Sink err;

  /** Makes streams over those of the interpreter's {@link Environment}. */
  public StandardStreams(Interpreter lisp) {
    Environment environment = lisp.service(Environment.class);
    this.lisp = lisp;
    this.in = new InterruptibleInput(lisp, environment.in());
    this.out = new ByteSink(environment.out(), "standard output");
    this.err = new ByteSink(environment.err(), "standard error");
  }

  @Override
  public @Nullable Sink sink(Object stream) {
    return stream == T ? out : null;
  }

  @Override
  public @Nullable CharSource source(Object stream) {
    return null;
  }

  @Override
  public LispString readLine(String prompt) {
    out.write(LispString.of(prompt));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      int code = in.read();
      if (code < 0) {
        throw new LispError("end-of-file", "Error reading from stdin");
      }
      for (; code >= 0 && code != '\n'; code = in.read()) {
        line.write(code);
      }
    } catch (IOException failure) {
      throw new LispError(
          "file-error", "Reading standard input", String.valueOf(failure.getMessage()));
    }
    LispString bytes = LispString.unibyte(line.toByteArray());
    return bytes.isAscii() ? bytes : Utf8.decode(bytes);
  }

  @Override
  public void message(@Nullable LispString text) {
    if (!lisp.isOn("inhibit-message")) {
      LispStringBuilder line = new LispStringBuilder();
      if (text != null) {
        line.append(text.plainSubstring(0, text.length()));
      }
      err.write(line.append('\n').build());
    }
  }
}
