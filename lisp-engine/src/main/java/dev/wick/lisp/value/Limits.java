package dev.wick.lisp.value;

/** The sizes past which the engine signals an error instead of exhausting the machine. */
public final class Limits {
  /** The most elements in a string or vector. */
  public static final int MAX_SEQUENCE_LENGTH = 1_000_000_000;

  /** The deepest nesting that reading, printing and comparing follow. */
  public static final int MAX_NESTING = 20_000;

  /** The most Lisp calls in progress, however high {@code max-lisp-eval-depth} is set. */
  public static final int MAX_CALL_DEPTH = 100_000;

  private Limits() {}

  /** Returns {@code length} if a string or vector may be that long. */
  public static int sequenceLength(long length) {
    if (length > MAX_SEQUENCE_LENGTH) {
      throw Errors.error(
          "Too long for a string or vector: " + length + " exceeds " + MAX_SEQUENCE_LENGTH);
    }
    return (int) length;
  }
}
