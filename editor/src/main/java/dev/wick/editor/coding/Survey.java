package dev.wick.editor.coding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What kinds of bytes a file holds, gathered block by block while each is still in the cache. */
final class Survey {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long RETURNS = '\r' * ONES;

  private boolean nul;
  private boolean carriageReturn;
  private boolean validSequence;
  private boolean invalidByte;
  private boolean invalidControl;

  /** Takes in a block that does not end inside a UTF-8 sequence, unless the file does. */
  void add(Block block) {
    ByteBuffer words = ByteBuffer.wrap(block.bytes).order(ByteOrder.LITTLE_ENDIAN);
    int index = block.from;
    while (index < block.to) {
      index = skipPlainWords(words, index, block.to);
      int wordEnd = Math.min(index + Long.BYTES, block.to);
      while (index < wordEnd) {
        index += note(block.bytes, index, block.to);
      }
    }
  }

  /** Passes over words of ASCII that hold neither NUL nor CR. */
  private static int skipPlainWords(ByteBuffer words, int from, int to) {
    int index = from;
    for (; index <= to - Long.BYTES; index += Long.BYTES) {
      long word = words.getLong(index);
      if (((word | (word - ONES) | ((word ^ RETURNS) - ONES)) & HIGH_BITS) != 0) {
        break;
      }
    }
    return index;
  }

  private int note(byte[] bytes, int index, int limit) {
    byte unit = bytes[index];
    if (unit >= 0) {
      nul |= unit == 0;
      carriageReturn |= unit == '\r';
      return 1;
    }
    int width = Utf8Codec.sequenceWidth(bytes, index, limit);
    if (width > 0) {
      validSequence = true;
      return width;
    }
    invalidByte = true;
    invalidControl |= (unit & 0xFF) < 0xA0;
    return 1;
  }

  boolean isAscii() {
    return !validSequence && !invalidByte;
  }

  boolean hasInvalidUtf8() {
    return invalidByte;
  }

  boolean hasNul() {
    return nul;
  }

  boolean hasCarriageReturn() {
    return carriageReturn;
  }

  /** Guesses the encoding of text. One sound UTF-8 sequence outweighs any damage around it. */
  Encoding likeliestEncoding() {
    if (validSequence) {
      return Encoding.UTF_8;
    }
    if (!invalidByte) {
      return Encoding.UNDECIDED;
    }
    return invalidControl ? Encoding.RAW_TEXT : Encoding.LATIN_1;
  }
}
