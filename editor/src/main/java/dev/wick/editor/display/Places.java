package dev.wick.editor.display;

/**
 * Names a spot on the display by one ordered number: a position in the text, and an index into what
 * is inserted there. The character at the position comes after all that is inserted.
 */
final class Places {
  /** Lies before every place. */
  static final long NONE = -1;

  private Places() {}

  /** Returns the first place of a position. */
  static long of(int position) {
    return (long) position << Integer.SIZE;
  }

  static int position(long place) {
    return (int) (place >> Integer.SIZE);
  }

  static int index(long place) {
    return (int) place;
  }
}
