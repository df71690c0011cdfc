package dev.wick.editor.file;

import dev.wick.editor.file.disk.FileStatus;
import dev.wick.lisp.eval.Interpreter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Uses pipes and devices, which can block for ever, on another thread so that C-g gets out. */
final class SpecialFile {
  private static final long POLL_MILLIS = 20;
  private static final int POLLS_BEFORE_NOTICE = 25;
  private static final long RELEASE_MILLIS = 200;

  /** Work on a file. It must not use Lisp. */
  interface Transfer {
    void run() throws IOException;
  }

  private SpecialFile() {}

  /** Tells whether {@code file} leads to a pipe, a device or a socket. */
  static boolean is(Path file) {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class).isOther();
    } catch (IOException reportedOnOpening) {
      return false;
    }
  }

  /** Waits for {@code transfer} to be done with {@code file}. A quit abandons it. */
  static void await(Interpreter lisp, Path file, Progress progress, Transfer transfer)
      throws IOException {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              transfer.run();
              return true;
            });
    Thread worker = new Thread(task, "wick-special-file");
    worker.setDaemon(true);
    worker.start();
    try {
      for (long polls = 1; !hasEnded(task); polls++) {
        lisp.checkQuit();
        if (polls == POLLS_BEFORE_NOTICE) {
          progress.showWaiting();
        }
      }
    } finally {
      if (task.cancel(true)) {
        release(worker, file);
      }
    }
  }

  private static boolean hasEnded(FutureTask<Boolean> task) throws IOException {
    try {
      return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillBusy) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException signal) {
        throw signal;
      }
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof IOException failure ? failure : new IOException(failed);
    }
  }

  /**
   * An interrupt does not end the wait to open a named pipe, and a worker left there would take the
   * next program to open it. Holding both ends for a moment lets the worker through, to its end.
   */
  @SuppressWarnings("try") // The channel is only held open.
  private static void release(Thread worker, Path file) {
    try {
      worker.join(POLL_MILLIS);
      if (worker.isAlive() && FileStatus.of(file).isPipe()) {
        try (FileChannel bothEnds =
            FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
          worker.join(RELEASE_MILLIS);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } catch (IOException notOursToOpen) {
      // The user has quit, and the worker transfers nothing whenever it does get through.
    }
  }
}
