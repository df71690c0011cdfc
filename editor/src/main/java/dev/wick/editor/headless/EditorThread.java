package dev.wick.editor.headless;

import dev.wick.editor.journal.Journals;
import dev.wick.editor.session.Editor;
import dev.wick.lisp.LispException;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs an editor on a thread of its own, and lets another thread take turns with it. */
final class EditorThread {
  /** How long an editor has to obey a quit or a halt, however short the timeout. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private static final int QUIT_ATTEMPTS = 5;

  private final Editor editor;
  private final Thread thread;
  private Duration timeout;
  private volatile Editor.@Nullable Exit exit;

  EditorThread(Editor editor, List<String> arguments, Duration timeout) {
    this.editor = editor;
    this.timeout = timeout;
    thread = LispThread.start("wick-headless", () -> run(editor, arguments));
  }

  private void run(Editor running, List<String> arguments) {
    try {
      exit = running.run(arguments);
    } finally {
      running.loop().alarm().finish();
    }
  }

  void setTimeout(Duration timeout) {
    this.timeout = timeout;
  }

  Editor.@Nullable Exit exit() {
    return exit;
  }

  /** Does {@code action}, which gives the editor work, and waits until that work is done. */
  void perform(String activity, Runnable action) {
    Editor.Exit ended = exit;
    if (ended != null) {
      throw new IllegalStateException("The editor has ended with status " + ended.status());
    }
    action.run();
    settle(activity);
  }

  void settle(String activity) {
    editor.loop().alarm().ring();
    if (!awaitRest(timeout)) {
      interrupt();
      throw new EditorTimeoutException(activity, timeout);
    }
    Editor.Exit ended = exit;
    if (ended != null && ended.problem() != null) {
      throw new IllegalStateException(ended.problem());
    }
  }

  /** One quit may land before the endless command has begun, or be caught by it. */
  private void interrupt() {
    int attempts = 0;
    do {
      editor.lisp().requestQuit();
      editor.loop().alarm().ring();
    } while (!awaitRest(GRACE.dividedBy(QUIT_ATTEMPTS)) && ++attempts < QUIT_ATTEMPTS);
  }

  /** Returns what {@code work} makes on the editor's thread, in the selected window's buffer. */
  <R> R call(String activity, Function<Interpreter, R> work) {
    CompletableFuture<R> result = new CompletableFuture<>();
    perform(activity, () -> editor.loop().submit(() -> complete(result, work)));
    if (!result.isDone()) {
      throw new IllegalStateException("The editor ended or began other work during " + activity);
    }
    try {
      return result.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof LispException error) {
        error.fillInStackTrace();
        throw error;
      }
      throw failure;
    }
  }

  private <R> void complete(CompletableFuture<R> result, Function<Interpreter, R> work) {
    Interpreter lisp = editor.lisp();
    try {
      lisp.call("command--select-buffer");
      result.complete(work.apply(lisp));
    } catch (RuntimeException | VirtualMachineError thrown) {
      result.completeExceptionally(describe(lisp, thrown));
    }
  }

  private static LispException describe(Interpreter lisp, Throwable thrown) {
    LispError error = lisp.conditions().asError(thrown);
    Cons descriptor = lisp.conditions().descriptor(error);
    return new LispException(
        lisp.call("error-message-string", descriptor).toString(),
        new LispValue(lisp, descriptor.car).toString(),
        new LispValue(lisp, descriptor.cdr).toString(),
        error.backtraceNames());
  }

  /** Ends the editor with {@code kill-emacs} or, failing that, by force. */
  void stop() {
    boolean running = exit == null;
    if (awaitRest(Duration.ZERO)) {
      editor.loop().submit(() -> editor.lisp().call("kill-emacs"));
      awaitRest(timeout);
    }
    editor.lisp().requestHalt();
    editor.loop().alarm().ring();
    try {
      thread.join(GRACE.toMillis());
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
    if (thread.isAlive()) {
      throw new EditorTimeoutException("being closed", GRACE);
    }
    if (running) {
      // An editor that was ended by force has not done this itself.
      editor.lisp().service(Journals.class).discardAll();
    }
  }

  private boolean awaitRest(Duration limit) {
    try {
      return editor.loop().alarm().awaitRest(limit);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static IllegalStateException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IllegalStateException("Interrupted while waiting for the editor", cause);
  }
}
