package dev.wick.editor.coding;

import java.util.Arrays;

/** A range of an array, which holds either a file's bytes or characters in their stored form. */
final class Block {
  final byte[] bytes;
  final int from;
  final int to;

  Block(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  int size() {
    return to - from;
  }

  boolean startsWith(byte[] prefix) {
    return size() >= prefix.length
        && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
  }
}
