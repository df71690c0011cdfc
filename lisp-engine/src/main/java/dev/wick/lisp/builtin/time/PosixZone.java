package dev.wick.lisp.builtin.time;

import java.time.LocalDate;

/** A zone with summer time, as a TZ setting such as {@code CET-1CEST,M3.5.0,M10.5.0/3} gives it. */
record PosixZone(Offset standard, Offset summer, Change start, Change end) implements Zone {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  /** The calendar repeats after 400 years, which have so many seconds. */
  private static final long CYCLE = 146_097L * DAY;

  /** A day of each year, and a local time on it. */
  record Change(char kind, int month, int week, int day, int second) {
    long localSecond(int year) {
      return date(year).toEpochDay() * DAY + second;
    }

    private LocalDate date(int year) {
      LocalDate first = LocalDate.of(year, month, 1);
      if (kind == 'J') {
        // This count never includes the 29th of February.
        return first.plusDays(day - (first.isLeapYear() && day >= 60 ? 0 : 1));
      }
      if (kind != 'M') {
        return first.plusDays(day);
      }
      int days = Math.floorMod(day - first.getDayOfWeek().getValue(), 7) + 7 * (week - 1);
      return first.plusDays(days < first.lengthOfMonth() ? days : days - 7);
    }
  }

  /** Parses as much of {@code rule} as makes sense, as the C library does. UTC fills the gaps. */
  static Zone parse(String rule) {
    return rule.isEmpty() ? new Offset(0, false, "UTC") : new Parser(rule).zone();
  }

  @Override
  public Offset at(long epochSecond) {
    long second = Math.floorMod(epochSecond, CYCLE);
    int year = LocalDate.ofEpochDay(second / DAY).getYear();
    long from = start.localSecond(year) - standard.seconds();
    long to = end.localSecond(year) - summer.seconds();
    boolean inSummer =
        from <= to ? (second >= from && second < to) : (second >= from || second < to);
    return inSummer ? summer : standard;
  }

  private static final class Parser {
    private static final int SHORTEST_NAME = 3;
    private static final int LARGEST_NUMBER = 999;

    private final String rule;
    private int index;

    Parser(String rule) {
      this.rule = rule;
    }

    Zone zone() {
      String name = name();
      if (name.isEmpty()) {
        return new Offset(0, false, "");
      }
      Offset standard = new Offset(-duration(0), false, name);
      String summerName = name();
      if (summerName.isEmpty()) {
        return standard;
      }
      Offset summer = new Offset(-duration(-standard.seconds() - HOUR), true, summerName);
      // Without dates, those of the United States apply.
      Change start = accept(',') ? change() : new Change('M', 3, 2, 0, 2 * HOUR);
      Change end = accept(',') ? change() : new Change('M', 11, 1, 0, 2 * HOUR);
      return new PosixZone(standard, summer, start, end);
    }

    private String name() {
      boolean quoted = accept('<');
      int from = index;
      while (index < rule.length()
          && (quoted ? rule.charAt(index) != '>' : Character.isLetter(rule.charAt(index)))) {
        index++;
      }
      String name = rule.substring(from, index);
      return name.length() >= SHORTEST_NAME && (!quoted || accept('>')) ? name : "";
    }

    private Change change() {
      if (!accept('M')) {
        return new Change(accept('J') ? 'J' : 'n', 1, 0, number(), timeOfDay());
      }
      int month = Math.max(1, Math.min(number(), 12));
      int week = accept('.') ? number() : 1;
      return new Change('M', month, week, accept('.') ? number() : 0, timeOfDay());
    }

    private int timeOfDay() {
      return accept('/') ? duration(2 * HOUR) : 2 * HOUR;
    }

    private int duration(int absent) {
      int sign = !accept('+') && accept('-') ? -1 : 1;
      if (!atDigit()) {
        return absent;
      }
      int seconds = number() * HOUR;
      seconds += accept(':') ? number() * 60 : 0;
      seconds += accept(':') ? number() : 0;
      return sign * seconds;
    }

    private int number() {
      int number = 0;
      while (atDigit()) {
        number = Math.min(number * 10 + rule.charAt(index++) - '0', LARGEST_NUMBER);
      }
      return number;
    }

    private boolean atDigit() {
      return index < rule.length() && rule.charAt(index) >= '0' && rule.charAt(index) <= '9';
    }

    private boolean accept(char expected) {
      boolean found = index < rule.length() && rule.charAt(index) == expected;
      index += found ? 1 : 0;
      return found;
    }
  }
}
