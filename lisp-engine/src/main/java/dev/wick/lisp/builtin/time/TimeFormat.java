package dev.wick.lisp.builtin.time;

import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives each directive of {@code format-time-string} its meaning. */
final class TimeFormat {
  private static final int SHORT_NAME = 3;

  private final CivilTime time;
  private final LocalDateTime local;

  private TimeFormat(CivilTime time) {
    this.time = time;
    this.local = time.local();
  }

  static String format(String format, CivilTime time) {
    return new TimeFormat(time).fill(format);
  }

  private String fill(String format) {
    StringBuilder out = new StringBuilder();
    int index = 0;
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', index)) {
      TimeField field = new TimeField(format, at + 1);
      String text = field.isWellFormed() ? datePart(field) : null;
      out.append(format, index, at);
      index = field.end();
      out.append(text != null ? text : field.text(format.substring(at, index)));
    }
    return out.append(format, index, format.length()).toString();
  }

  private @Nullable String datePart(TimeField field) {
    int year = local.getYear();
    return switch (field.letter()) {
      case 'Y' -> field.year(year < 0, Math.abs(year), 4);
      case 'C' -> field.year(year < 0, Math.abs(year) / 100, 2);
      case 'y' -> field.year(false, Math.abs(year) % 100, 2);
      case 'G' -> field.year(isoYear() < 0, Math.abs(isoYear()), 4);
      case 'g' -> field.year(false, Math.abs(isoYear()) % 100, 2);
      case 'q' -> field.number((local.getMonthValue() + 2) / 3, 1);
      case 'm' -> field.number(local.getMonthValue(), 2);
      case 'B' -> field.name(nameOf(local.getMonth()));
      case 'b', 'h' -> field.name(nameOf(local.getMonth()).substring(0, SHORT_NAME));
      case 'V' -> field.number(local.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case 'U' -> field.number((local.getDayOfYear() + 6 - time.weekday()) / 7, 2);
      case 'W' -> field.number((local.getDayOfYear() + 7 - local.getDayOfWeek().getValue()) / 7, 2);
      case 'd' -> field.number(local.getDayOfMonth(), 2);
      case 'e' -> field.spacedNumber(local.getDayOfMonth(), 2);
      case 'j' -> field.number(local.getDayOfYear(), 3);
      case 'A' -> field.name(nameOf(local.getDayOfWeek()));
      case 'a' -> field.name(nameOf(local.getDayOfWeek()).substring(0, SHORT_NAME));
      case 'u' -> field.number(local.getDayOfWeek().getValue(), 1);
      case 'w' -> field.number(time.weekday(), 1);
      case 'F' -> field.leadingYear(year, "-mm-dd".length()) + fill("-%m-%d");
      case 'D' -> field.text(fill("%m/%d/%" + field.paddingFlag() + "y"));
      case 'x' -> field.text(fill("%m/%d/%y"));
      case 'c' -> field.text(fill("%a %b %e %T %-Y"));
      default -> clockPart(field);
    };
  }

  private @Nullable String clockPart(TimeField field) {
    int hourOfTwelve = (local.getHour() + 11) % 12 + 1;
    return switch (field.letter()) {
      case 'H' -> field.number(local.getHour(), 2);
      case 'k' -> field.spacedNumber(local.getHour(), 2);
      case 'I' -> field.number(hourOfTwelve, 2);
      case 'l' -> field.spacedNumber(hourOfTwelve, 2);
      case 'p', 'P' -> field.capitals(local.getHour() < 12 ? "AM" : "PM");
      case 'M' -> field.number(local.getMinute(), 2);
      case 'S' -> field.number(local.getSecond(), 2);
      case 'N' -> field.nanoseconds(local.getNano());
      case 's' -> field.number(time.epochSecond(), 1);
      case 'Z' -> field.capitals(time.offset().name());
      case 'z' -> offset(field);
      case 'R' -> field.text(fill("%H:%M"));
      case 'T', 'X' -> field.text(fill("%H:%M:%S"));
      case 'r' -> field.text(fill("%I:%M:%S %p"));
      case 'n' -> field.text("\n");
      case 't' -> field.text("\t");
      case '%' -> field.text("%");
      default -> null;
    };
  }

  private @Nullable String offset(TimeField field) {
    Offset offset = time.offset();
    // The zone database writes -00 where local time is unknown.
    boolean negative = offset.seconds() < 0 || offset.name().equals("-00");
    String sign = negative ? "-" : "+";
    int size = Math.abs(offset.seconds());
    int hours = size / 3600;
    int minutes = size / 60 % 60;
    if (field.colons() == 0) {
      return field.signed(sign, Integer.toString(hours * 100 + minutes), "+hhmm".length());
    }
    if (field.colons() > 3) {
      return null;
    }
    boolean withSeconds = field.colons() == 2 || (field.colons() == 3 && size % 60 != 0);
    boolean withMinutes = withSeconds || field.colons() == 1 || minutes != 0;
    String rest =
        (withMinutes ? ":" + Zones.twoDigits(minutes) : "")
            + (withSeconds ? ":" + Zones.twoDigits(size % 60) : "");
    return field.signed(sign, hours + rest, "+hh".length() + rest.length());
  }

  private int isoYear() {
    return local.get(IsoFields.WEEK_BASED_YEAR);
  }

  private static String nameOf(Enum<?> dayOrMonth) {
    String name = dayOrMonth.name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
