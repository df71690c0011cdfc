package dev.wick.editor.loop;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import org.jspecify.annotations.Nullable;

/** A timeline on which waiting takes real time. */
public final class RealTimeline implements Timeline {
  private final InstantSource clock;

  /** Makes a timeline that reads {@code clock}, which must advance by itself. */
  public RealTimeline(InstantSource clock) {
    this.clock = clock;
  }

  @Override
  public Instant instant() {
    return clock.instant();
  }

  @Override
  public void await(Alarm alarm, @Nullable Instant deadline, Purpose purpose)
      throws InterruptedException {
    if (deadline == null) {
      alarm.await();
    } else {
      alarm.await(Duration.between(instant(), deadline));
    }
  }
}
