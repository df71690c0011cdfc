package dev.wick.editor.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Input on its way to a child, which may be slow to read it. */
final class Outflow {
  private final OutputStream sink;
  private final Queue<byte[]> waiting = new ArrayDeque<>();
  private @Nullable IOException failure;
  private boolean closed;

  Outflow(OutputStream sink) {
    this.sink = sink;
  }

  /** Queues {@code bytes}, or throws the reason why they cannot arrive. */
  synchronized void send(byte[] bytes) throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (closed) {
      throw new IOException("Its input is closed");
    }
    waiting.add(bytes);
    notifyAll();
  }

  /** Ends the input after what is queued. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Writes until the input is closed at either end. */
  void pump() {
    try (sink) {
      for (byte[] bytes = next(); bytes != null; bytes = next()) {
        sink.write(bytes);
        sink.flush();
      }
    } catch (IOException e) {
      fail(e);
    } catch (InterruptedException e) {
      fail(new IOException("Interrupted", e));
    }
  }

  private synchronized byte @Nullable [] next() throws InterruptedException {
    while (waiting.isEmpty() && !closed) {
      wait();
    }
    return waiting.poll();
  }

  private synchronized void fail(IOException cause) {
    failure = cause;
    waiting.clear();
  }
}
