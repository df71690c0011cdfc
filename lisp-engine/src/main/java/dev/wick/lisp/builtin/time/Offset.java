package dev.wick.lisp.builtin.time;

/**
 * How local time relates to UTC for a while. By itself it is a zone that never changes.
 *
 * @param seconds how far local time is ahead
 * @param daylightSaving whether this is summer time
 * @param name an abbreviation such as CET
 */
record Offset(int seconds, boolean daylightSaving, String name) implements Zone {
  @Override
  public Offset at(long epochSecond) {
    return this;
  }
}
