package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The part of a file on which encodings are tried: what follows its first byte past ASCII. */
final class Sample {
  private static final int SIZE = 64 * 1024;

  final byte[] bytes;

  Sample(List<Block> blocks) {
    ByteArrayOutputStream taken = new ByteArrayOutputStream();
    for (Block block : blocks) {
      int from = block.from;
      while (taken.size() == 0 && from < block.to && block.bytes[from] >= 0) {
        from++;
      }
      taken.write(block.bytes, from, Math.min(block.to - from, SIZE - taken.size()));
    }
    bytes = taken.toByteArray();
  }

  /** Tells whether the bytes past ASCII stand too far apart to be words of another script. */
  boolean isWestern() {
    int high = 0;
    int close = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        high++;
        // In a double-byte encoding every other byte may look like ASCII.
        close += i >= 2 && bytes[i - 2] < 0 ? 1 : 0;
      }
    }
    return 3 * close < high;
  }

  Reading readAs(Encoding encoding) {
    List<Block> blocks = new ArrayList<>(List.of(new Block(bytes, 0, bytes.length)));
    Survey survey = new Survey();
    survey.add(blocks.get(0));
    encoding.codec.decode(blocks, survey, () -> {});
    byte[] stored = Block.join(blocks);
    int foreign = 0;
    int strays = 0;
    int joined = 0;
    int kana = 0;
    int previous = 0;
    for (int i = 0; i < stored.length; i += Utf8.widthOfLead(stored[i])) {
      int character = Utf8.decode(stored, i);
      if (character >= 0x80) {
        foreign++;
        strays += character < 0xA0 || Utf8.isRawByte(character) ? 1 : 0;
        joined += previous >= 0x80 ? 1 : 0;
        kana += character >= 'ぁ' && character <= 'ー' ? 1 : 0;
      }
      previous = character;
    }
    return new Reading(foreign, strays, joined, kana);
  }

  /**
   * How a sample reads in one encoding.
   *
   * @param foreign the number of characters past ASCII
   * @param strays how many of those are raw bytes or controls
   * @param joined how many follow another one
   * @param kana how many are Japanese syllables
   */
  record Reading(int foreign, int strays, int joined, int kana) {
    private static final int FEWEST_JOINED = 3;

    /** One stray in a hundred passes, as the sample may end inside a character. */
    boolean isSound() {
      return 100 * strays <= foreign;
    }

    /** Tells whether this looks like words in a script other than Latin. */
    boolean isForeignScript() {
      return isSound() && joined >= FEWEST_JOINED && 2 * joined >= foreign;
    }

    boolean isJapanese() {
      return isForeignScript() && 2 * kana >= foreign;
    }
  }
}
