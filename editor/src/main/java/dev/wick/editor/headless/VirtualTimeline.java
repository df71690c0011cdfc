package dev.wick.editor.headless;

import dev.wick.editor.loop.Alarm;
import dev.wick.editor.loop.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A clock that jumps from deadline to deadline, so that no wait takes real time. */
final class VirtualTimeline implements Timeline {
  private Instant now;
  private Instant limit;
  private boolean unlimited;

  VirtualTimeline(Instant start) {
    // Lisp counts whole microseconds.
    now = start.truncatedTo(ChronoUnit.MICROS);
    limit = now;
  }

  @Override
  public synchronized Instant instant() {
    return now;
  }

  /** Lets the editor's waits for input use up {@code duration}. */
  synchronized void allow(Duration duration) {
    limit = now.plus(duration);
  }

  /** Returns the result of {@code work}, during which every wait for a deadline ends at once. */
  <R> R withoutLimit(Supplier<R> work) {
    setUnlimited(true);
    try {
      return work.get();
    } finally {
      setUnlimited(false);
    }
  }

  private synchronized void setUnlimited(boolean unlimited) {
    this.unlimited = unlimited;
  }

  @Override
  public void await(Alarm alarm, @Nullable Instant deadline, Purpose purpose)
      throws InterruptedException {
    if (!reach(deadline, purpose)) {
      alarm.await();
    }
  }

  /** Moves as far towards the deadline as is allowed, and tells whether that was all the way. */
  private synchronized boolean reach(@Nullable Instant deadline, Purpose purpose) {
    if (deadline != null && (unlimited || purpose == Purpose.SLEEP || !deadline.isAfter(limit))) {
      moveTo(deadline);
      return true;
    }
    moveTo(limit);
    return false;
  }

  private void moveTo(Instant time) {
    if (time.isAfter(now)) {
      now = time;
    }
  }
}
