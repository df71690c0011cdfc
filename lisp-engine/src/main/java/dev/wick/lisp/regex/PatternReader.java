package dev.wick.lisp.regex;

/** A cursor over the characters of a pattern. */
final class PatternReader {
  static final int END = -1;
  static final String PREMATURE_END = "Premature end of regular expression";

  private final int[] pattern;
  private int position;

  PatternReader(int[] pattern) {
    this.pattern = pattern;
  }

  int position() {
    return position;
  }

  void moveTo(int target) {
    position = target;
  }

  boolean atEnd() {
    return position == pattern.length;
  }

  /** The character {@code distance} after the next one, or {@link #END}. */
  int peek(int distance) {
    return position + distance < pattern.length ? pattern[position + distance] : END;
  }

  boolean seesEscaped(char c) {
    return peek(0) == '\\' && peek(1) == c;
  }

  /** Moves past the next character if it is {@code c}. */
  boolean accept(char c) {
    boolean seen = peek(0) == c;
    position += seen ? 1 : 0;
    return seen;
  }

  boolean acceptEscaped(char c) {
    boolean seen = seesEscaped(c);
    position += seen ? 2 : 0;
    return seen;
  }

  /** Takes the next character, or fails with {@code complaint} if there is none. */
  int next(String complaint) {
    if (atEnd()) {
      throw new InvalidRegexException(complaint);
    }
    return pattern[position++];
  }

  /** Takes a decimal number, which saturates, or returns {@code absent} if no digit is next. */
  int number(int absent) {
    long value = -1;
    while (peek(0) >= '0' && peek(0) <= '9') {
      value = Math.min(Math.max(value, 0) * 10 + pattern[position++] - '0', Integer.MAX_VALUE - 1);
    }
    return value < 0 ? absent : (int) value;
  }
}
