package dev.wick.editor.coding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** What kinds of bytes a file holds, gathered block by block while each is still in the cache. */
final class Survey {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long RETURNS = '\r' * ONES;
  private static final byte ESCAPE = 0x1B;
  private static final long ESCAPES = ESCAPE * ONES;

  private boolean nul;
  private boolean carriageReturn;
  private boolean shift;
  private boolean upperControl;
  private long validSequences;
  private long invalidBytes;

  /** Takes in a block that does not end inside a UTF-8 sequence, unless the file does. */
  Survey add(Block block) {
    ByteBuffer words = ByteBuffer.wrap(block.bytes).order(ByteOrder.LITTLE_ENDIAN);
    int index = block.from;
    while (index < block.to) {
      index = skipPlain(words, index, block.to - 1);
      do {
        index += note(block.bytes, index, block.to);
      } while (index < block.to && block.bytes[index] < 0);
    }
    return this;
  }

  /** Takes in what another survey found in other blocks of the file. */
  void merge(Survey other) {
    nul |= other.nul;
    carriageReturn |= other.carriageReturn;
    shift |= other.shift;
    upperControl |= other.upperControl;
    validSequences += other.validSequences;
    invalidBytes += other.invalidBytes;
  }

  /** Passes over ASCII other than NUL, CR and ESC, as far as whole words reach. */
  private static int skipPlain(ByteBuffer words, int from, int to) {
    int index = from;
    for (; index <= to - Long.BYTES; index += Long.BYTES) {
      long word = words.getLong(index);
      long special = (word - ONES) | ((word ^ RETURNS) - ONES) | ((word ^ ESCAPES) - ONES);
      long marks = (word | special) & HIGH_BITS;
      if (marks != 0) {
        return index + Long.numberOfTrailingZeros(marks) / Byte.SIZE;
      }
    }
    return index;
  }

  private int note(byte[] bytes, int index, int limit) {
    byte unit = bytes[index];
    if (unit >= 0) {
      nul |= unit == 0;
      carriageReturn |= unit == '\r';
      shift |= unit == ESCAPE && index + 1 < limit && bytes[index + 1] == '$';
      return 1;
    }
    int width = Utf8Codec.sequenceWidth(bytes, index, limit);
    if (width > 0) {
      validSequences++;
      return width;
    }
    invalidBytes++;
    upperControl |= (unit & 0xFF) < 0xA0;
    return 1;
  }

  boolean isAscii() {
    return validSequences == 0 && invalidBytes == 0;
  }

  boolean hasInvalidUtf8() {
    return invalidBytes > 0;
  }

  boolean hasNul() {
    return nul;
  }

  boolean hasCarriageReturn() {
    return carriageReturn;
  }

  /** Tells whether an escape sequence shifts to a double-byte character set. */
  boolean hasShift() {
    return shift;
  }

  /** Tells whether a byte that is a control in Latin-1 stands outside any UTF-8 sequence. */
  boolean hasUpperControl() {
    return upperControl;
  }

  /** Other encodings form sound sequences by chance, but seldom more than invalid bytes. */
  boolean isMostlyUtf8() {
    return validSequences >= invalidBytes;
  }
}
