package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.util.Arrays;
import java.util.List;

/** Gathers decoded characters into blocks, none of which ends inside a CR LF pair. */
final class BlockWriter {
  private static final int BLOCK_SIZE = 16 * 1024;

  private final byte[] stored = new byte[BLOCK_SIZE + 2 * Utf8.MAX_WIDTH];
  private final List<Block> blocks;
  private final Runnable checkQuit;
  private int end;

  BlockWriter(List<Block> blocks, Runnable checkQuit) {
    this.blocks = blocks;
    this.checkQuit = checkQuit;
  }

  /** Returns the character that keeps the place of a byte that is part of no other. */
  static int undecoded(byte unit) {
    return unit >= 0 ? unit : Utf8.RAW_BYTE_BASE + (unit & 0xFF);
  }

  void add(int character) {
    if (end >= BLOCK_SIZE && (character != '\n' || stored[end - 1] != '\r')) {
      finish();
    }
    end = Utf8.encode(character, stored, end);
  }

  void finish() {
    checkQuit.run();
    blocks.add(new Block(Arrays.copyOf(stored, end), 0, end));
    end = 0;
  }
}
