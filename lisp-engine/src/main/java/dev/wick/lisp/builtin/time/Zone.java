package dev.wick.lisp.builtin.time;

/** The rules that give local time in some place. */
interface Zone {
  /** Returns the offset in force {@code epochSecond} seconds after the start of 1970 in UTC. */
  Offset at(long epochSecond);

  static Zone fromLisp(Zones zones, Object value) {
    return zones.resolve(value);
  }
}
