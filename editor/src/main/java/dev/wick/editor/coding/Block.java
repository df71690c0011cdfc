package dev.wick.editor.coding;

import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextBuilder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A range of an array, which holds either a file's bytes or characters in their stored form. */
final class Block {
  final byte[] bytes;
  final int from;
  final int to;
  private @Nullable Text text;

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

  /** Returns the characters of a block in the stored form, which are counted on the first call. */
  Text text() {
    if (text == null) {
      text = new TextBuilder().adopt(bytes, from, to).build();
    }
    return text;
  }

  boolean isCounted() {
    return text != null;
  }

  int size() {
    return to - from;
  }

  boolean startsWith(byte[] prefix) {
    return size() >= prefix.length
        && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
  }
}
