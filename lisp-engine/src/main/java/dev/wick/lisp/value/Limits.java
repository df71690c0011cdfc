package dev.wick.lisp.value;

/** The sizes past which the engine signals an error instead of exhausting the machine. */
public final class Limits {
  /** The most elements in a string or bool-vector. */
  private static final int MAX_SEQUENCE_LENGTH = 1_000_000_000;

  /** The most elements in a vector or list that is made at one stroke. */
  private static final int MAX_ELEMENTS = 100_000_000;

  /** The most digits in a written integer, as nothing can interrupt converting them. */
  private static final int MAX_DIGITS = 200_000;

  /** The deepest nesting that reading, printing and comparing follow. */
  public static final int MAX_NESTING = 20_000;

  /** The most Lisp calls in progress, however high {@code max-lisp-eval-depth} is set. */
  public static final int MAX_CALL_DEPTH = 100_000;

  private static final int SLOT_BYTES = 4;
  private static final int CONS_BYTES = 24;

  private Limits() {}

  /** Returns {@code length} if a vector may be that long and would fit in memory. */
  public static int vectorLength(long length) {
    return elements("vector", length, SLOT_BYTES);
  }

  /** Returns {@code length} if a list may be that long and would fit in memory. */
  public static int listLength(long length) {
    return elements("list", length, CONS_BYTES);
  }

  /** Signals unless an integer may be written with so many digits. */
  public static void checkDigits(int count) {
    if (count > MAX_DIGITS) {
      throw new LispError("overflow-error", "Integer of more than " + MAX_DIGITS + " digits");
    }
  }

  private static int elements(String kind, long length, int bytesEach) {
    if (length > MAX_ELEMENTS) {
      throw Errors.error("Too long for a " + kind + ": " + length + " exceeds " + MAX_ELEMENTS);
    }
    Heap.require(length * bytesEach);
    return (int) length;
  }

  /** Returns {@code length} if a string may be that long. */
  public static int sequenceLength(long length) {
    if (length > MAX_SEQUENCE_LENGTH) {
      throw Errors.error("Too long for a string: " + length + " exceeds " + MAX_SEQUENCE_LENGTH);
    }
    return (int) length;
  }
}
