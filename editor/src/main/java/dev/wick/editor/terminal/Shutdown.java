package dev.wick.editor.terminal;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Every way out of the editor: each restores the terminal first and reports trouble after. */
final class Shutdown implements Runnable, Thread.UncaughtExceptionHandler {
  private static final int SIGHUP = 1;
  private static final int SIGABRT = 6;

  /** How long the Lisp thread has to auto-save and end the process. */
  static final long GRACE_MILLIS = 10_000;

  static final String NO_ANSWER =
      "The editor did not answer, and was ended without finishing its auto-save";

  /** A terminal that has stopped reading can block its restoring forever. */
  private static final long RESTORE_MILLIS = 2_000;

  private final Tty tty;
  private final TtyInput input;
  private final InputQueue queue;
  private final AtomicBoolean hangingUp = new AtomicBoolean();
  private final AtomicReference<@Nullable String> problem = new AtomicReference<>();
  private volatile boolean finished;

  Shutdown(Tty tty, TtyInput input, InputQueue queue) {
    this.tty = tty;
    this.input = input;
    this.queue = queue;
  }

  /** Covers the ways out that do not pass through the editor's own code. */
  void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(this, "wick-restore"));
    Thread.setDefaultUncaughtExceptionHandler(this);
  }

  /** Asks the Lisp thread to auto-save and exit, and ends the process if it does not. */
  void hangUp(int signal) {
    if (!finished && hangingUp.compareAndSet(false, true)) {
      InputEvent.HangUp event = new InputEvent.HangUp(signal);
      queue.post(event);
      Thread watchdog = new Thread(() -> haltAfterGrace(event.exitStatus()), "wick-watchdog");
      watchdog.setDaemon(true);
      watchdog.start();
    }
  }

  void terminalLost(IOException cause) {
    if (!finished) {
      reportAtExit("Lost the terminal: " + cause.getMessage());
      hangUp(SIGHUP);
    }
  }

  /** Keeps the first problem until the main screen is back, where the user can read it. */
  void reportAtExit(String message) {
    problem.compareAndSet(null, message);
  }

  @Override
  public void uncaughtException(Thread thread, Throwable error) {
    reportAtExit("Internal error in thread " + thread.getName() + ": " + error);
    hangUp(SIGABRT);
  }

  /** Restores the terminal. Running it again only reports what has gone wrong since. */
  @Override
  public void run() {
    finished = true;
    try (input) {
      tty.close();
    } catch (IOException e) {
      reportAtExit("Cannot restore the terminal: " + e.getMessage());
    }
    String message = problem.getAndSet(null);
    if (message != null) {
      System.err.println("wick: " + message);
    }
  }

  private void haltAfterGrace(int status) {
    try {
      Thread.sleep(GRACE_MILLIS);
      reportAtExit(NO_ANSWER);
      Thread restorer = new Thread(this, "wick-restore");
      restorer.start();
      restorer.join(RESTORE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(status);
  }
}
