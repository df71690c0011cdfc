package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;

/** The indexes of a part of an array: {@code from} is in it, and {@code to} is not. */
public record Slice(int from, int to) {
  /** Reads the ends as {@code substring} does: nil is an end, and negatives count backwards. */
  public static Slice of(Object array, int length, Object from, Object to) {
    long start = index(from, 0, length);
    long end = index(to, length, length);
    if (start < 0 || start > end || end > length) {
      throw Errors.outOfRange(array, from, to);
    }
    return new Slice((int) start, (int) end);
  }

  private static long index(Object index, int absent, int length) {
    if (index instanceof Long number) {
      return number < 0 ? number + length : number;
    }
    if (index != NIL) {
      throw Errors.wrongType("integerp", index);
    }
    return absent;
  }

  int length() {
    return to - from;
  }
}
