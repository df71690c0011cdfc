package dev.wick.editor.text;

import java.util.Arrays;
import java.util.Objects;

/**
 * Builds a text from front to back. Bytes given to it must be whole characters in the stored form
 * of {@link Utf8}; it does not check them. Any call may throw {@link TextTooLongException}.
 */
public final class TextBuilder {
  private static final int MAX_PENDING = 64 * 1024;

  private Node root = Leaf.empty();
  private byte[] pending = new byte[64];
  private int pendingSize;

  /** Makes an empty builder. */
  public TextBuilder() {}

  /**
   * Appends the range without copying it. The caller must never change that part of the array
   * again. Blocks that fit the processor's cache load fastest.
   */
  public TextBuilder adopt(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    if (to - from < Leaf.MAX_BYTES) {
      return append(bytes, from, to);
    }
    flush();
    root = Trees.concat(root, Trees.of(bytes, from, to));
    return this;
  }

  /** Appends a copy of the range. */
  public TextBuilder append(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    int count = to - from;
    if (count > MAX_PENDING) {
      return adopt(Arrays.copyOfRange(bytes, from, to), 0, count);
    }
    reserve(count);
    System.arraycopy(bytes, from, pending, pendingSize, count);
    pendingSize += count;
    return this;
  }

  /** Appends one character. */
  public TextBuilder append(int character) {
    reserve(Utf8.MAX_WIDTH);
    pendingSize = Utf8.encode(character, pending, pendingSize);
    return this;
  }

  /** Appends another text, sharing its chunks. */
  public TextBuilder append(ReadableText text) {
    flush();
    root = Trees.concat(root, text.snapshot().root);
    return this;
  }

  /** A text of everything appended so far. */
  public Text build() {
    flush();
    return new Text(root);
  }

  private void reserve(int count) {
    if (pendingSize + count <= pending.length) {
      return;
    }
    if (pendingSize + count > MAX_PENDING) {
      flush();
    }
    if (pendingSize + count > pending.length) {
      pending = Arrays.copyOf(pending, Math.min(MAX_PENDING, 2 * (pendingSize + count)));
    }
  }

  private void flush() {
    root = Trees.concat(root, Trees.of(Arrays.copyOf(pending, pendingSize), 0, pendingSize));
    pendingSize = 0;
  }
}
