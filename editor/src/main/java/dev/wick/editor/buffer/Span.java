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

  /** Whether there are no characters. */
  public boolean isEmpty() {
    return start == end;
  }
}
