package dev.wick.editor.loop;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Wakes the Lisp thread. A ring that comes before the wait is kept for it. */
public final class Alarm {
  private boolean rung;
  private boolean waiting;
  private boolean finished;

  /** Ends the present or next wait. Any thread may call this. */
  public synchronized void ring() {
    rung = true;
    notifyAll();
  }

  /** Waits for a ring. */
  public synchronized void await() throws InterruptedException {
    waiting = true;
    notifyAll();
    try {
      while (!rung) {
        wait();
      }
    } finally {
      waiting = false;
      rung = false;
    }
  }

  /** Waits for a ring, but for no longer than {@code timeout} of real time. */
  public synchronized void await(Duration timeout) throws InterruptedException {
    long left = TimeUnit.NANOSECONDS.convert(timeout);
    while (!rung && left > 0) {
      left -= waitAtMost(left);
    }
    rung = false;
  }

  /** Records that the Lisp thread has ended, and so is at rest for good. */
  public synchronized void finish() {
    finished = true;
    notifyAll();
  }

  /**
   * Waits until the Lisp thread has ended or can do nothing without another ring.
   *
   * @return false if that did not happen within {@code timeout} of real time
   */
  public synchronized boolean awaitRest(Duration timeout) throws InterruptedException {
    long left = TimeUnit.NANOSECONDS.convert(timeout);
    while (!finished && (rung || !waiting)) {
      if (left <= 0) {
        return false;
      }
      left -= waitAtMost(left);
    }
    return true;
  }

  /** Returns the nanoseconds that the wait took. */
  private long waitAtMost(long nanos) throws InterruptedException {
    long start = System.nanoTime();
    TimeUnit.NANOSECONDS.timedWait(this, nanos);
    return System.nanoTime() - start;
  }
}
