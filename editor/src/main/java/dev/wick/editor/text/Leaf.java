package dev.wick.editor.text;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of whole characters. An owned leaf has an array to itself; any other is a window on an
 * array that may be shared.
 */
final class Leaf extends Node {
  static final int MAX_BYTES = 4096;

  /** Only the first and the last leaf of a tree may be smaller than this. */
  static final int MIN_BYTES = 512;

  private static final int SPARE_BYTES = 64;

  byte[] bytes;
  final int start;

  private Leaf(byte[] bytes, int from, int to, int chars, int newlines, @Nullable Object owner) {
    super(owner);
    this.bytes = bytes;
    this.start = from;
    this.byteCount = (long) to - from;
    this.chars = chars;
    this.newlines = newlines;
  }

  static Leaf empty() {
    return new Leaf(new byte[0], 0, 0, 0, 0, null);
  }

  /** A window on the range, counted in one pass. */
  static Leaf of(byte[] bytes, int from, int to) {
    ByteBuffer words = Utf8.words(bytes);
    int chars = 0;
    int newlines = 0;
    int wordsEnd = to - (to - from) % Long.BYTES;
    for (int index = from; index < wordsEnd; index += Long.BYTES) {
      long word = words.getLong(index);
      chars += Utf8.leadsIn(word);
      newlines += Utf8.newlinesIn(word);
    }
    chars += Utf8.countCharacters(bytes, wordsEnd, to);
    newlines += Utf8.countNewlines(bytes, wordsEnd, to);
    return new Leaf(bytes, from, to, chars, newlines, null);
  }

  @Override
  int height() {
    return 0;
  }

  int size() {
    return (int) byteCount;
  }

  int end() {
    return start + size();
  }

  boolean isAscii() {
    return chars == byteCount;
  }

  /** The index in {@link #bytes} of the character at this offset in the leaf. */
  int indexOf(int offset) {
    return isAscii() ? start + offset : Utf8.skipForward(bytes, start, end(), offset);
  }

  /** This leaf, or a copy if the token may not change it. */
  Leaf ownedBy(Object token) {
    if (owner == token) {
      return this;
    }
    byte[] copy = new byte[size() + SPARE_BYTES];
    System.arraycopy(bytes, start, copy, 0, size());
    return new Leaf(copy, 0, size(), chars, newlines, token);
  }

  /** Replaces bytes of an owned leaf. The caller corrects the totals afterwards. */
  void splice(int from, int to, byte[] source, int sourceFrom, int count) {
    int needed = size() - (to - from) + count;
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.min(MAX_BYTES, needed + needed / 2));
    }
    System.arraycopy(bytes, to, bytes, from + count, size() - to);
    System.arraycopy(source, sourceFrom, bytes, from, count);
  }
}
