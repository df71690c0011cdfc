package dev.wick.editor.input;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Events that wait for the one thread that reads them. Any thread may post. */
public final class InputQueue {
  private final Deque<InputEvent> events = new ArrayDeque<>();
  private @Nullable Consumer<InputEvent> listener;

  /**
   * Sets who is told of each event, on the posting thread, beginning with those that wait already.
   * The reader cannot take an event before the listener has returned.
   */
  public synchronized void onPost(Consumer<InputEvent> listener) {
    this.listener = listener;
    for (InputEvent event : events) {
      listener.accept(event);
    }
  }

  /** Adds an event after all others. */
  public synchronized void post(InputEvent event) {
    if (event instanceof InputEvent.Resize && events.peekLast() instanceof InputEvent.Resize) {
      return;
    }
    events.addLast(event);
    if (listener != null) {
      listener.accept(event);
    }
  }

  /** Removes and returns the next event, or returns null at once if there is none. */
  public synchronized @Nullable InputEvent poll() {
    notifyAll();
    return events.pollFirst();
  }

  /** Returns the next event without removing it, or null if there is none. */
  public synchronized @Nullable InputEvent peek() {
    return events.peekFirst();
  }

  /** Tells whether an event is waiting. */
  public synchronized boolean hasPending() {
    return !events.isEmpty();
  }

  /**
   * Waits until {@code event}, that very object, has left the queue.
   *
   * @return false if that did not happen within {@code timeout}
   */
  public synchronized boolean awaitTaken(InputEvent event, Duration timeout)
      throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.NANOSECONDS.convert(timeout);
    while (events.stream().anyMatch(waiting -> waiting == event)) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return true;
  }

  /** Drops the waiting keys, pastes and mouse events. Resizes and hang-ups stay. */
  public synchronized void discardTyping() {
    for (Iterator<InputEvent> waiting = events.iterator(); waiting.hasNext(); ) {
      InputEvent event = waiting.next();
      if (!(event instanceof InputEvent.Resize || event instanceof InputEvent.HangUp)) {
        waiting.remove();
      }
    }
  }

  /** Drops {@code event}, that very object, and tells whether it was still waiting. */
  public synchronized boolean discard(InputEvent event) {
    return events.removeIf(waiting -> waiting == event);
  }
}
