package dev.wick.lisp.builtin.io;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.format.Formatter;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.syntax.Medium;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import org.jspecify.annotations.Nullable;

/** Prints to streams and strings, and shows messages. */
final class PrintBuiltins {
  private PrintBuiltins() {}

  private static Sink sink(Interpreter lisp, Object stream) {
    Object chosen = stream == NIL ? lisp.value("standard-output") : stream;
    Sink sink = lisp.service(Streams.class).sink(chosen == NIL ? T : chosen);
    return sink != null ? sink : new FunctionStream(lisp, chosen);
  }

  private static LispString printed(
      Interpreter lisp, Object value, Printer.Style style, Medium medium) {
    return Printer.print(lisp.obarray(), value, style, medium, lisp.quitCheck());
  }

  @Builtin(
      name = "prin1",
      doc =
          """
          Print OBJECT to STREAM in a form that `read' accepts, and return OBJECT.
          STREAM is a buffer or a marker to insert at, a function to call with each
          character, or t for the echo area, which in batch is standard output.
          It defaults to `standard-output'.""")
  static Object prin1(Interpreter lisp, Object object, @Opt Object stream) {
    Sink sink = sink(lisp, stream);
    sink.write(printed(lisp, object, Printer.Style.READABLE, sink.medium()));
    return object;
  }

  @Builtin(
      name = "princ",
      doc =
          """
          Print OBJECT to STREAM without quotes or escapes, and return OBJECT.
          See `prin1' for the kinds of STREAM.""")
  static Object princ(Interpreter lisp, Object object, @Opt Object stream) {
    Sink sink = sink(lisp, stream);
    sink.write(printed(lisp, object, Printer.Style.PLAIN, sink.medium()));
    return object;
  }

  @Builtin(name = "print", doc = "Print OBJECT to STREAM as `prin1' does, between two newlines.")
  static Object print(Interpreter lisp, Object object, @Opt Object stream) {
    Sink sink = sink(lisp, stream);
    LispString text = printed(lisp, object, Printer.Style.READABLE, sink.medium());
    sink.write(new LispStringBuilder().append('\n').append(text).append('\n').build());
    return object;
  }

  @Builtin(
      name = "terpri",
      doc =
          """
          Print a newline to STREAM, and return t.
          With ENSURE, do nothing and return nil if a line has just started.""")
  static boolean terpri(Interpreter lisp, @Opt Object stream, boolean ensure) {
    Sink sink = sink(lisp, stream);
    if (ensure && sink.atLineStart()) {
      return false;
    }
    sink.write(LispString.of("\n"));
    return true;
  }

  @Builtin(name = "write-char", doc = "Send CHARACTER to STREAM, as `princ' would, and return it.")
  static long writeChar(Interpreter lisp, long character, @Opt Object stream) {
    sink(lisp, stream).write(textOf(character));
    return character;
  }

  @Builtin(
      name = "external-debugging-output",
      doc =
          """
          Send CHARACTER to standard error, and return it.
          This function can serve as a stream for `prin1'.""")
  static long debuggingOutput(Environment environment, long character) {
    new ByteSink(environment.err(), "standard error").write(textOf(character));
    return character;
  }

  private static LispString textOf(long character) {
    return new LispStringBuilder().append(Conversions.toChar(character)).build();
  }

  @Builtin(
      name = "prin1-to-string",
      doc = "Return the text that `prin1' prints for OBJECT, or with NOESCAPE that of `princ'.")
  static LispString toText(Interpreter lisp, Object object, @Opt boolean noescape) {
    Printer.Style style = noescape ? Printer.Style.PLAIN : Printer.Style.READABLE;
    return printed(lisp, object, style, Medium.MULTIBYTE_TEXT);
  }

  @Builtin(
      name = "message",
      doc =
          """
          Show what `format-message' makes of FORMAT and OBJECTS, and return that text.
          It goes to the echo area, or in batch to standard error.
          A FORMAT that is nil or empty clears the echo area.""")
  static @Nullable LispString message(
      Interpreter lisp, Streams streams, @Nullable LispString format, Object... objects) {
    if (format == null || format.length() == 0) {
      streams.message(null);
      return format;
    }
    LispString text = Formatter.formatMessage(lisp, format, objects);
    streams.message(text);
    return text;
  }
}
