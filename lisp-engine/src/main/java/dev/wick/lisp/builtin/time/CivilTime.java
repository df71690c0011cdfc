package dev.wick.lisp.builtin.time;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Symbol;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** A time as a calendar and a clock in some zone show it. */
record CivilTime(LocalDateTime local, Offset offset, long epochSecond) {
  private static final int HOUR = 3600;
  private static final long DAY = 24L * HOUR;

  /** No period of summer or winter time is shorter, so steps of this size miss none. */
  private static final long STRIDE = 6 * DAY;

  static CivilTime of(Timestamp time, Zone zone) {
    Instant instant = time.toInstant();
    long second = instant.getEpochSecond();
    Offset offset = zone.at(second);
    try {
      LocalDateTime local =
          LocalDateTime.ofInstant(instant.plusSeconds(offset.seconds()), ZoneOffset.UTC);
      return new CivilTime(local, offset, second);
    } catch (DateTimeException outOfRange) {
      throw Timestamp.unrepresentable();
    }
  }

  /** Returns the day of the week, from 0 for Sunday. */
  int weekday() {
    return local.getDayOfWeek().getValue() % 7;
  }

  /**
   * Returns the offset under which the clocks of {@code zone} show {@code localSecond}.
   *
   * @param daylightSaving t or nil to insist on summer or winter time, anything else to find out
   */
  static Offset offsetShowing(long localSecond, Zone zone, Object daylightSaving) {
    Offset before = zone.at(localSecond - DAY);
    Offset after = zone.at(localSecond + DAY);
    boolean changed = zone.at(localSecond - after.seconds()).seconds() == after.seconds();
    Offset likely = changed ? after : before;
    if (!(daylightSaving instanceof Symbol) || likely.daylightSaving() == (daylightSaving != NIL)) {
      return likely;
    }
    for (long distance = DAY; distance < 366 * DAY; distance += STRIDE) {
      for (int direction = -1; direction <= 1; direction += 2) {
        Offset nearby = zone.at(localSecond + direction * distance);
        if (nearby.daylightSaving() != likely.daylightSaving()) {
          return nearby;
        }
      }
    }
    // The zone has no such season, so the C library's guess of an hour's difference applies.
    int shift = likely.daylightSaving() ? -HOUR : HOUR;
    return new Offset(likely.seconds() + shift, !likely.daylightSaving(), likely.name());
  }
}
