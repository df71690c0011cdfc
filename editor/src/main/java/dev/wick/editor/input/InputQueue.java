package dev.wick.editor.input;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Events that wait for the one thread that reads them. Any thread may post. */
public final class InputQueue {
  private final Deque<InputEvent> events = new ArrayDeque<>();
  private @Nullable Runnable interruptHandler;
  private boolean woken;
  private boolean readerWaiting;

  /**
   * Sets what to run, on the posting thread, when C-g or a hang-up arrives. The event is queued as
   * well, and the reader cannot take it before the handler has returned.
   */
  public synchronized void onInterrupt(Runnable handler) {
    interruptHandler = handler;
  }

  /** Adds an event after all others. */
  public synchronized void post(InputEvent event) {
    if (event instanceof InputEvent.Resize && events.peekLast() instanceof InputEvent.Resize) {
      return;
    }
    events.addLast(event);
    if (interruptHandler != null && (isQuit(event) || event instanceof InputEvent.HangUp)) {
      interruptHandler.run();
    }
    notifyAll();
  }

  /** Makes the reader's present or next wait return, so that it looks at timers and processes. */
  public synchronized void wake() {
    woken = true;
    notifyAll();
  }

  /** Removes and returns the next event, or returns null at once if there is none. */
  public synchronized @Nullable InputEvent poll() {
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

  /** Waits until an event is pending or {@link #wake} is called. */
  public synchronized void await() throws InterruptedException {
    startWaiting();
    try {
      while (events.isEmpty() && !woken) {
        wait();
      }
    } finally {
      stopWaiting();
    }
  }

  /** Waits as {@link #await()} does, but for no longer than {@code timeout} of real time. */
  public synchronized void await(Duration timeout) throws InterruptedException {
    long left = TimeUnit.NANOSECONDS.convert(timeout);
    startWaiting();
    try {
      while (events.isEmpty() && !woken && left > 0) {
        left -= waitAtMost(left);
      }
    } finally {
      stopWaiting();
    }
  }

  /**
   * Waits until the reader has taken every event and is waiting for more.
   *
   * @return false if that did not happen within {@code timeout}
   */
  public synchronized boolean awaitIdleReader(Duration timeout) throws InterruptedException {
    long left = TimeUnit.NANOSECONDS.convert(timeout);
    while (!readerWaiting || woken || !events.isEmpty()) {
      if (left <= 0) {
        return false;
      }
      left -= waitAtMost(left);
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

  /** Drops the first waiting C-g, which has done its work once it has interrupted a command. */
  public synchronized void discardQuit() {
    for (Iterator<InputEvent> waiting = events.iterator(); waiting.hasNext(); ) {
      if (isQuit(waiting.next())) {
        waiting.remove();
        return;
      }
    }
  }

  private static boolean isQuit(InputEvent event) {
    return event instanceof InputEvent.CharacterKey key && key.isQuit();
  }

  private void startWaiting() {
    readerWaiting = true;
    notifyAll();
  }

  private void stopWaiting() {
    readerWaiting = false;
    woken = false;
  }

  /** Returns the nanoseconds that the wait took. */
  private long waitAtMost(long nanos) throws InterruptedException {
    long start = System.nanoTime();
    TimeUnit.NANOSECONDS.timedWait(this, nanos);
    return System.nanoTime() - start;
  }
}
