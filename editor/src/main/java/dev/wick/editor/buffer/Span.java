package dev.wick.editor.buffer;

/** The text from one position up to another that is no smaller. */
public record Span(int start, int end) {
  /** The span between two positions given in either order. */
  public static Span between(int first, int second) {
    return new Span(Math.min(first, second), Math.max(first, second));
  }

  /** The number of characters. */
  public int length() {
    return end - start;
  }

  /** Where a marker ends up when this text gives way to one that is longer by {@code gain}. */
  int relocate(int position, int gain) {
    return position >= end ? position + gain : Math.min(position, start);
  }

  /** Whether there are no characters. */
  public boolean isEmpty() {
    return start == end;
  }
}
