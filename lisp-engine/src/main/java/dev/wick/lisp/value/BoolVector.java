package dev.wick.lisp.value;

import java.util.BitSet;

/** A vector of truth values, a bit apiece. No bit is set at or past its length. */
public final class BoolVector {
  private final int length;
  private final BitSet bits;

  public BoolVector(int length, BitSet bits) {
    this.length = length;
    this.bits = bits;
  }

  public static BoolVector fromLisp(Object value) {
    if (value instanceof BoolVector vector) {
      return vector;
    }
    throw Errors.wrongType("bool-vector-p", value);
  }

  public int length() {
    return length;
  }

  /** Returns the bits themselves, not a copy. */
  public BitSet bits() {
    return bits;
  }
}
