package dev.wick.editor.file;

import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Tells the user how far the reading or writing of a large file has come. */
final class Progress implements AutoCloseable {
  /** Fewer bytes than this pass before a report could be read. */
  private static final long STEP = 8 * 1024 * 1024;

  private final Interpreter lisp;
  private final String activity;
  private final FileName file;
  private long nextReport = STEP;
  private boolean shown;

  Progress(Interpreter lisp, String activity, FileName file) {
    this.lisp = lisp;
    this.activity = activity;
    this.file = file;
  }

  /** Notes that {@code done} bytes of about {@code total} have passed. */
  void reach(long done, long total) {
    if (done >= nextReport && done < total) {
      nextReport = done + Math.max(STEP, total / 20);
      show(100 * done / total);
    }
  }

  /** Says that the other end of a pipe or device is taking its time. */
  void showWaiting() {
    show(Symbol.T);
  }

  /** Returns a stream that reports on the way to {@code out} of about {@code total} bytes. */
  OutputStream watching(OutputStream out, long total) {
    if (total <= STEP) {
      return out;
    }
    return new FilterOutputStream(out) {
      private long done;

      @Override
      public void write(byte[] bytes, int from, int count) throws IOException {
        out.write(bytes, from, count);
        done += count;
        reach(done, total);
      }
    };
  }

  @Override
  public void close() {
    if (shown) {
      show(Symbol.NIL);
    }
  }

  @SuppressWarnings("try") // The scope is there for its binding alone.
  private void show(Object state) {
    shown = true;
    // A quit inside the report would cut a write short.
    try (DynamicScope scope = lisp.bind("inhibit-quit", Symbol.T)) {
      lisp.call("file--show-progress", LispString.of(activity), LispString.of(file.name()), state);
    }
  }
}
