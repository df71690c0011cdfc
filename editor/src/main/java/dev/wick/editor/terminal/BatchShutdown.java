package dev.wick.editor.terminal;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Lets a batch run auto-save and clean up when SIGHUP, SIGINT or SIGTERM ends it.
 *
 * <p>A shutdown hook costs the start far less than signal handlers do. The JVM sets the status.
 */
public final class BatchShutdown implements Runnable, AutoCloseable {
  private static final int SIGTERM = 15;

  private final InputQueue queue;
  private final CountDownLatch finished = new CountDownLatch(1);

  private BatchShutdown(InputQueue queue) {
    this.queue = queue;
  }

  /** Turns a signal into a hang-up in {@code queue}, and holds off the end until closed. */
  public static BatchShutdown watch(InputQueue queue) {
    BatchShutdown shutdown = new BatchShutdown(queue);
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown, "wick-signal"));
    return shutdown;
  }

  @Override
  public void run() {
    if (finished.getCount() == 0) {
      return;
    }
    queue.post(new InputEvent.HangUp(SIGTERM));
    try {
      if (!finished.await(Shutdown.GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        System.err.println("wick: " + Shutdown.NO_ANSWER);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    finished.countDown();
  }
}
