package dev.wick.editor.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Output of a child that waits for Lisp. When much is waiting, the child is held up. */
final class Inflow {
  private static final int BLOCK_SIZE = 64 * 1024;
  private static final int BACKLOG = 4 * BLOCK_SIZE;
  private static final long LULL_NANOS = 250_000_000;

  private final InputStream source;
  private final Runnable announce;
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private @Nullable IOException failure;
  private boolean ended;
  private boolean abandoned;

  /** What a child that has ended left in its pipe is let through whatever the backlog. */
  private int limit = BACKLOG;

  Inflow(InputStream source, Runnable announce) {
    this.source = source;
    this.announce = announce;
  }

  /** Reads until the stream ends. */
  void pump() {
    byte[] block = new byte[BLOCK_SIZE];
    try (source) {
      int count = source.read(block);
      while (count >= 0 && offer(block, count)) {
        count = source.read(block);
      }
      end(null);
    } catch (IOException e) {
      end(e);
    } catch (InterruptedException e) {
      end(new IOException("Interrupted", e));
    }
  }

  private synchronized boolean offer(byte[] block, int count) throws InterruptedException {
    while (waiting.size() >= limit && !abandoned) {
      wait();
    }
    if (abandoned) {
      return false;
    }
    waiting.write(block, 0, count);
    if (waiting.size() == count) {
      announce.run();
    }
    return true;
  }

  private synchronized void end(@Nullable IOException cause) {
    failure = cause;
    ended = true;
    notifyAll();
    announce.run();
  }

  /** Removes and returns what has arrived, which may be nothing. Null marks the end. */
  synchronized byte @Nullable [] take() throws IOException {
    if (ended && waiting.size() == 0) {
      IOException cause = failure;
      failure = null;
      if (cause != null) {
        throw cause;
      }
      return null;
    }
    byte[] bytes = waiting.toByteArray();
    waiting.reset();
    notifyAll();
    return bytes;
  }

  /** Waits for the end of the stream, but briefly, as a grandchild may hold it open. */
  synchronized void awaitLull() throws InterruptedException {
    limit = 8 * BACKLOG;
    notifyAll();
    long deadline = System.nanoTime() + LULL_NANOS;
    for (long left = LULL_NANOS; !ended && left > 0; left = deadline - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  synchronized void abandon() {
    abandoned = true;
    waiting.reset();
    notifyAll();
  }
}
