package dev.wick.editor.loop;

import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** A clock that also decides how waiting for one of its instants is done. */
public interface Timeline extends InstantSource {
  /** What a wait is for, beside its deadline. */
  enum Purpose {
    /** The user may end the wait by typing. */
    INPUT,
    /** Only time, a task or a quit ends the wait. */
    SLEEP
  }

  /**
   * Waits until {@code alarm} rings or the clock reaches {@code deadline}. It may return early.
   *
   * @param deadline null to wait for the alarm alone
   */
  void await(Alarm alarm, @Nullable Instant deadline, Purpose purpose) throws InterruptedException;
}
