package dev.wick.editor.session;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.display.EchoArea;
import dev.wick.editor.display.Redisplay;
import dev.wick.lisp.builtin.io.Sink;
import dev.wick.lisp.builtin.io.Streams;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import org.jspecify.annotations.Nullable;

/** Adds buffers and markers to Lisp's streams, and outside batch the echo area and minibuffer. */
final class EditorStreams implements Streams {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final EchoArea echoArea;
  private final Streams standard;
  private final EchoSink echo = new EchoSink();

  EditorStreams(Interpreter lisp, Buffers buffers, EchoArea echoArea) {
    this.lisp = lisp;
    this.buffers = buffers;
    this.echoArea = echoArea;
    standard = lisp.service(Streams.class);
  }

  @Override
  public @Nullable Sink sink(Object stream) {
    if (stream == T) {
      return isBatch() ? standard.sink(T) : echo;
    }
    return BufferStream.of(buffers, stream);
  }

  @Override
  public @Nullable CharSource source(Object stream) {
    return BufferStream.of(buffers, stream);
  }

  @Override
  public LispString readLine(String prompt) {
    return LispString.fromLisp(lisp.call("read-from-minibuffer", LispString.of(prompt)));
  }

  @Override
  public void message(@Nullable LispString text) {
    if (text != null) {
      lisp.call("echo-area--log", text);
    }
    if (isBatch()) {
      standard.message(text);
    } else if (text == null) {
      echoArea.clear();
    } else if (!lisp.isOn("inhibit-message")) {
      echoArea.show(text);
      // A message that announces slow work must be seen before the work is done.
      if (!lisp.isOn("executing-kbd-macro") && lisp.isOn("this-command")) {
        lisp.service(Redisplay.class).redisplayEchoArea();
      }
    }
  }

  private boolean isBatch() {
    return lisp.isOn("noninteractive");
  }

  /** Printed text gathers in the echo area until something else replaces or clears it. */
  private final class EchoSink implements Sink {
    private static final int MOST_CHARACTERS = 10_000;

    private @Nullable LispString shown;

    @Override
    public void write(LispString text) {
      LispStringBuilder all = new LispStringBuilder();
      LispString earlier = earlier();
      if (earlier != null) {
        all.append(earlier, Math.max(0, earlier.length() - MOST_CHARACTERS), earlier.length());
      }
      echoArea.show(all.append(text).build());
      shown = echoArea.current();
    }

    @Override
    public boolean atLineStart() {
      LispString earlier = earlier();
      return earlier == null || earlier.charAt(earlier.length() - 1) == '\n';
    }

    private @Nullable LispString earlier() {
      return echoArea.current() == shown ? shown : null;
    }
  }
}
