package dev.wick.lisp.builtin.time;

import dev.wick.lisp.value.Errors;
import java.util.Locale;

/** One {@code %[FLAGS][WIDTH][E|O][:...]LETTER} of a time format, which pads and cases its text. */
final class TimeField {
  private static final int LARGEST_WIDTH = 1_000_000;
  private static final int NANO_DIGITS = 9;
  private static final char UNSET = 0;

  private final String format;
  private int index;
  private char pad = UNSET;
  private boolean upperCase;
  private boolean otherCase;
  private int width = -1;
  private char modifier = UNSET;
  private int colons;
  private final char letter;

  /** Parses the directive whose percent sign comes just before {@code start}. */
  TimeField(String format, int start) {
    this.format = format;
    for (index = start; "_-0+^#".indexOf(peek()) >= 0; index++) {
      switch (peek()) {
        case '^' -> upperCase = true;
        case '#' -> otherCase = true;
        default -> pad = peek();
      }
    }
    for (; peek() >= '0' && peek() <= '9'; index++) {
      width = Math.max(width, 0) * 10 + peek() - '0';
      if (width > LARGEST_WIDTH) {
        throw Errors.error("Maximum string size exceeded");
      }
    }
    if (peek() == 'E' || peek() == 'O') {
      modifier = format.charAt(index++);
    }
    while (format.startsWith(":", index + colons)) {
      colons++;
    }
    index += format.startsWith("z", index + colons) ? colons : 0;
    letter = peek();
    index = Math.min(index + 1, format.length());
  }

  private char peek() {
    return index < format.length() ? format.charAt(index) : UNSET;
  }

  int end() {
    return index;
  }

  char letter() {
    return letter;
  }

  /** Returns the flag that chose the padding, or nothing if none did. */
  String paddingFlag() {
    return pad == UNSET ? "" : String.valueOf(pad);
  }

  int colons() {
    return colons;
  }

  /** Tells whether the letter may follow the modifier, which changes nothing in English. */
  boolean isWellFormed() {
    return modifier == UNSET
        || (modifier == 'E' ? "aAbBhDFdeHIkljMmNSUVgGWw" : "aAcxXDFY").indexOf(letter) < 0;
  }

  String text(String text) {
    String cased = upperCase ? text.toUpperCase(Locale.ROOT) : text;
    return filler(pad == UNSET ? '_' : pad, width - text.length()) + cased;
  }

  /** Writes the name of a day or month, for which the other case is upper. */
  String name(String name) {
    return text(otherCase ? name.toUpperCase(Locale.ROOT) : name);
  }

  /** Writes an abbreviation, for which the other case is lower. */
  String capitals(String abbreviation) {
    String padded = text(abbreviation);
    return otherCase || letter == 'P' ? padded.toLowerCase(Locale.ROOT) : padded;
  }

  String number(long value, int digits) {
    return signed(value < 0 ? "-" : "", Long.toString(Math.abs(value)), digits);
  }

  String spacedNumber(long value, int digits) {
    pad = pad == UNSET ? '_' : pad;
    return number(value, digits);
  }

  /**
   * Writes a year or century, with a plus sign if asked to and it takes more than the usual room.
   */
  String year(boolean negative, long magnitude, int digits) {
    String text = Long.toString(magnitude);
    boolean plus = pad == '+' && Math.max(text.length(), width) > digits;
    return signed(negative ? "-" : plus ? "+" : "", text, digits);
  }

  /** Writes the year of a date whose other parts take {@code rest} of the width. */
  String leadingYear(int year, int rest) {
    if (pad == UNSET && width < 0) {
      pad = '+';
    } else {
      width = Math.max(0, width - rest);
    }
    return year(year < 0, Math.abs(year), 4);
  }

  String signed(String sign, String digits, int usualWidth) {
    int missing = (width < 0 ? usualWidth : width) - sign.length() - digits.length();
    return pad == '_' ? filler(pad, missing) + sign + digits : sign + filler(pad, missing) + digits;
  }

  /** Writes a fraction of a second, which is cut and padded on the right. */
  String nanoseconds(int nanos) {
    int wanted = width <= 0 ? NANO_DIGITS : width;
    String digits = Integer.toString(1_000_000_000 + nanos).substring(1);
    int length = Math.min(wanted, NANO_DIGITS);
    while (length > 1 && digits.charAt(length - 1) == '0') {
      length--;
    }
    return digits.substring(0, length) + filler(pad, wanted - length);
  }

  private static String filler(char pad, int count) {
    return pad == '-' ? "" : (pad == '_' ? " " : "0").repeat(Math.max(0, count));
  }
}
