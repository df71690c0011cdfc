package dev.wick.lisp.builtin.format;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** One {@code %[FIELD$][FLAGS][WIDTH][.PRECISION]LETTER} of a format string. */
final class Directive {
  /** Stands for a field number or precision that was left out. */
  static final int ABSENT = -1;

  /** No width or precision may pass this, so that a slip cannot fill the heap with padding. */
  private static final int LARGEST_SIZE = 50_000_000;

  private final LispString format;
  private final int field;
  private final int width;
  private final int precision;
  private final int letter;
  private int flags;
  private int index;

  /** Parses the directive whose percent sign comes just before {@code start}. */
  Directive(LispString format, int start) {
    this.format = format;
    index = start;
    int number = readNumber();
    field = index > start && peek() == '$' ? number : ABSENT;
    index = field == ABSENT ? start : index + 1;
    for (int flag; (flag = bitOf(peek())) != 0; index++) {
      flags |= flag;
    }
    width = bounded(readNumber());
    if (peek() == '.') {
      index++;
      precision = readNumber();
    } else {
      precision = ABSENT;
    }
    letter = peek();
    index++;
  }

  private int peek() {
    if (index == format.length()) {
      throw Errors.error("Format string ends in middle of format specifier");
    }
    return format.charAt(index);
  }

  private int readNumber() {
    long number = 0;
    for (int digit; (digit = peek() - '0') >= 0 && digit <= 9; index++) {
      number = Math.min(number * 10 + digit, Integer.MAX_VALUE);
    }
    return (int) number;
  }

  private static int bounded(int size) {
    if (size > LARGEST_SIZE) {
      throw Errors.error("Maximum string size exceeded");
    }
    return size;
  }

  /** Returns the index in the format string just after this directive. */
  int end() {
    return index;
  }

  int field() {
    return field;
  }

  boolean has(char flag) {
    return (flags & bitOf(flag)) != 0;
  }

  private static int bitOf(int flag) {
    return switch (flag) {
      case '-', '+', ' ', '#', '0' -> 1 << (flag - ' ');
      default -> 0;
    };
  }

  /** Tells whether this asks for an integer's lower-case digits, at most padded on the left. */
  boolean isPlainInteger() {
    return (letter == 'd' || letter == 'x' || letter == 'o')
        && precision == ABSENT
        && (flags & ~bitOf('0')) == 0;
  }

  int width() {
    return width;
  }

  /** Returns the precision as a count of digits, or {@link #ABSENT}. */
  int digits() {
    return bounded(precision);
  }

  /** Returns the precision as the most columns that text may take. */
  int columnLimit() {
    return precision == ABSENT ? Integer.MAX_VALUE : precision;
  }

  int letter() {
    return letter;
  }
}
