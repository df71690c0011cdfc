package dev.wick.editor.coding;

import java.util.Arrays;
import java.util.List;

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

  /** Returns the bytes of all of {@code blocks}, whose borders may lie inside characters. */
  static byte[] join(List<Block> blocks) {
    long size = size(blocks);
    if (size > Integer.MAX_VALUE) {
      throw new OutOfMemoryError("The text is too large to convert");
    }
    byte[] joined = new byte[(int) size];
    int end = 0;
    for (Block block : blocks) {
      System.arraycopy(block.bytes, block.from, joined, end, block.size());
      end += block.size();
    }
    return joined;
  }

  static long size(List<Block> blocks) {
    long size = 0;
    for (Block block : blocks) {
      size += block.size();
    }
    return size;
  }

  int size() {
    return to - from;
  }

  boolean startsWith(byte[] prefix) {
    return size() >= prefix.length
        && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
  }
}
