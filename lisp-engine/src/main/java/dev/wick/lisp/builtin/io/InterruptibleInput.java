package dev.wick.lisp.builtin.io;

import dev.wick.lisp.eval.Interpreter;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Reads a stream that may block, while Lisp stays open to a quit or a signal. */
final class InterruptibleInput {
  private static final long CHECK_MILLIS = 50;

  private final Interpreter lisp;
  private final InputStream in;

  /** A read that a quit left behind; its byte is still the next one. */
  private @Nullable FutureTask<Integer> pending;

  InterruptibleInput(Interpreter lisp, InputStream in) {
    this.lisp = lisp;
    this.in = in;
  }

  /** Returns the next byte, or -1 at the end. */
  int read() throws IOException {
    lisp.checkQuit();
    if (pending == null) {
      if (in.available() > 0) {
        return in.read();
      }
      pending = new FutureTask<>(in::read);
      Thread reader = new Thread(pending, "wick-stdin");
      reader.setDaemon(true);
      reader.start();
    }
    return await(pending);
  }

  private int await(FutureTask<Integer> read) throws IOException {
    while (true) {
      try {
        int code = read.get(CHECK_MILLIS, TimeUnit.MILLISECONDS);
        pending = null;
        return code;
      } catch (TimeoutException silence) {
        lisp.checkQuit();
      } catch (InterruptedException e) {
        lisp.requestQuit();
      } catch (ExecutionException failure) {
        pending = null;
        throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
      }
    }
  }
}
