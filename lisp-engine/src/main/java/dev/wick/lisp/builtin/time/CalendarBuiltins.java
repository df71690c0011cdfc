package dev.wick.lisp.builtin.time;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Converts between times and dates, in any time zone. */
final class CalendarBuiltins {
  private static final int DATE_FIELDS = 6;
  private static final int DECODED_FIELDS = 9;
  private static final int SEASON = 7;
  private static final int ZONE = 8;
  private static final Long UNKNOWN_SEASON = -1L;

  private CalendarBuiltins() {}

  @Builtin(
      name = "decode-time",
      doc =
          """
          Break TIME into (SECOND MINUTE HOUR DAY MONTH YEAR WEEKDAY DST OFFSET).
          WEEKDAY is 0 on Sunday, DST is t in summer time, and OFFSET is in seconds east
          of UTC. With FORM t, SECOND keeps any fraction, as a pair (TICKS . HERTZ).
          See `set-time-zone-rule' for ZONE, which defaults to the local one.""")
  static Object decode(@Opt Timestamp time, Zone zone, Object form) {
    CivilTime civil = CivilTime.of(time, zone);
    LocalDateTime local = civil.local();
    long second = local.getSecond();
    return Lists.of(
        form == T && !time.countsSeconds() ? time.fraction().plusSeconds(second).toPair() : second,
        (long) local.getMinute(),
        (long) local.getHour(),
        (long) local.getDayOfMonth(),
        (long) local.getMonthValue(),
        (long) local.getYear(),
        (long) civil.weekday(),
        Symbol.of(civil.offset().daylightSaving()),
        (long) civil.offset().seconds());
  }

  @Builtin(
      name = "encode-time",
      doc =
          """
          Return the time that DATE, a list such as `decode-time' gives, stands for.
          Its DST may be -1 if unknown, and its last element is any zone. A field that is
          out of range carries into the next. The second, minute, hour, day, month and year
          may instead be given as DATE and FIELDS, with a zone as the last of any others.""")
  static Object encode(Interpreter lisp, Zones zones, Object date, Object... fields) {
    Object[] parts = new Object[DECODED_FIELDS];
    if (fields.length == 0) {
      Object tail = date;
      for (int i = 0; i < parts.length; i++) {
        parts[i] = Cons.fromLisp(tail).car;
        tail = Lists.cdr(tail);
      }
    } else if (fields.length < DATE_FIELDS - 1) {
      throw Errors.wrongArgumentCount(lisp.intern("encode-time"), fields.length + 1);
    } else {
      parts[0] = date;
      System.arraycopy(fields, 0, parts, 1, DATE_FIELDS - 1);
      parts[SEASON] = UNKNOWN_SEASON;
      parts[ZONE] = fields.length >= DATE_FIELDS ? fields[fields.length - 1] : NIL;
    }
    Timestamp seconds = Timestamp.fromLisp(lisp.service(Environment.class), parts[0]);
    long minuteStart = localMinuteStart(parts);
    Object zone = parts[ZONE];
    // An explicit offset already includes any summer time, as in what decode-time returns.
    boolean explicit = zone == T || zone instanceof Long || zone instanceof Cons;
    Object season = explicit ? UNKNOWN_SEASON : parts[SEASON];
    Offset offset = CivilTime.offsetShowing(minuteStart, zones.resolve(zone), season);
    Timestamp time = seconds.plusSeconds(minuteStart - offset.seconds());
    return time.countsSeconds() ? time.toShortList() : time.toPair();
  }

  private static long localMinuteStart(Object[] parts) {
    long minutes = field(parts[1]) + 60 * field(parts[2]);
    long days = field(parts[3]) - 1;
    long months = field(parts[4]) - 1 + 12 * field(parts[5]);
    try {
      long epochDay = LocalDate.of(0, 1, 1).plusMonths(months).toEpochDay() + days;
      return (epochDay * 24 * 60 + minutes) * 60;
    } catch (DateTimeException outOfRange) {
      throw Timestamp.unrepresentable();
    }
  }

  private static long field(Object value) {
    if (value instanceof Bignum || Math.abs(Conversions.toLong(value)) > Integer.MAX_VALUE) {
      throw Timestamp.unrepresentable();
    }
    return Conversions.toLong(value);
  }

  @Builtin(
      name = "format-time-string",
      doc =
          """
          Return FORMAT with its directives replaced by parts of TIME, as seen in ZONE.
          TIME defaults to now and ZONE to the local one; see `set-time-zone-rule'.

            Year    %Y, %C century, %y within it, %G and %g by ISO week, %q quarter
            Month   %m, %B name, %b or %h short name
            Week    %V by ISO, %U from Sunday, %W from Monday
            Day     %d, %e with a space, %j of the year, %A name, %a short name,
                    %u of the week from Monday as 1, %w from Sunday as 0
            Hour    %H, %I of twelve, %k and %l with a space, %p AM or PM, %P am or pm
            Others  %M minute, %S second, %N nanosecond, %s seconds since 1970
            Zone    %Z name, %z offset, %:z and %::z with colons, %:::z as needed
            Sets    %F ISO date, %D or %x US date, %R hour and minute, %T or %X time,
                    %r time of twelve hours, %c date and time
            Text    %n newline, %t tab, %% percent sign

          Flags and a width may follow the percent sign. The flags are - for no padding,
          _ for spaces, 0 for zeros, + to sign a long year, ^ for upper case and # for the
          other case. For %N the width is the number of digits.""")
  static String format(String format, @Opt Timestamp time, Zone zone) {
    return TimeFormat.format(format, CivilTime.of(time, zone));
  }

  @Builtin(
      name = "current-time-string",
      doc =
          """
          Write TIME, by default now, like "Tue Mar  5 06:03:07 2024".
          See `set-time-zone-rule' for ZONE.""")
  static String describe(@Opt Timestamp time, Zone zone) {
    return format("%a %b %e %T %-Y", time, zone);
  }

  @Builtin(
      name = "current-time-zone",
      doc =
          """
          Return (OFFSET NAME) for ZONE at TIME, by default here and now.
          OFFSET is in seconds east of UTC.""")
  static Object zoneAt(@Opt Timestamp time, Zone zone) {
    Offset offset = CivilTime.of(time, zone).offset();
    String name = offset.name().isEmpty() ? Zones.numericName(offset.seconds()) : offset.name();
    return Lists.of((long) offset.seconds(), LispString.of(name));
  }

  @Builtin(
      name = "set-time-zone-rule",
      doc =
          """
          Make ZONE the local time zone, in place of the one that TZ named at start-up.
          ZONE is t for UTC, `wall' or nil for the system's zone, a string such as TZ would
          hold, an offset in seconds east of UTC, or a list of such an offset and a name.""")
  static void setZone(Zones zones, Object zone) {
    zones.setLocal(zone);
  }
}
