package dev.wick.editor.text;

/**
 * A run of whole characters in their stored form, lent by a text. It is valid until that text is
 * next edited, and its array must not be changed.
 */
public final class Chunk {
  private final byte[] bytes;
  private final int from;
  private final int to;
  private final int length;

  Chunk(byte[] bytes, int from, int to, int length) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    this.length = length;
  }

  /** The array that holds the run, among other things. */
  public byte[] bytes() {
    return bytes;
  }

  /** The index of the run's first byte. */
  public int from() {
    return from;
  }

  /** The index after the run's last byte. */
  public int to() {
    return to;
  }

  /** The number of characters. */
  public int length() {
    return length;
  }

  /** Whether every character is ASCII. */
  public boolean isAscii() {
    return length == to - from;
  }
}
