package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** UTF-8, which is the stored form but for raw bytes. */
final class Utf8Codec implements Codec {
  @Override
  public void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    for (int i = 0; survey.hasInvalidUtf8() && i < blocks.size(); i++) {
      checkQuit.run();
      blocks.set(i, escapeInvalid(blocks.get(i)));
    }
  }

  static Block escapeInvalid(Block block) {
    byte[] stored = new byte[2 * block.size()];
    int end = 0;
    for (int i = block.from; i < block.to; ) {
      int width = sequenceWidth(block.bytes, i, block.to);
      if (width == 0) {
        end = Utf8.encode(Utf8.RAW_BYTE_BASE + (block.bytes[i++] & 0xFF), stored, end);
      }
      for (; width > 0; width--) {
        stored[end++] = block.bytes[i++];
      }
    }
    return end == block.size() ? block : new Block(Arrays.copyOf(stored, end), 0, end);
  }

  /** Returns the length of the well-formed sequence at {@code index}, or 0 if there is none. */
  static int sequenceWidth(byte[] bytes, int index, int limit) {
    int lead = bytes[index] & 0xFF;
    if (lead < 0x80) {
      return 1;
    }
    int width = Utf8.widthOfLead(bytes[index]);
    if (lead < 0xC2 || lead > 0xF4 || index + width > limit) {
      return 0;
    }
    // The range of the second byte rules out overlong forms, surrogates and codes past Unicode.
    int second = bytes[index + 1] & 0xFF;
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < least || second > most) {
      return 0;
    }
    for (int i = 2; i < width; i++) {
      if (Utf8.isLead(bytes[index + i])) {
        return 0;
      }
    }
    return width;
  }

  @Override
  public void encode(Block stored, OutputStream out) throws IOException {
    write(stored, out);
  }

  static void write(Block stored, OutputStream out) throws IOException {
    byte[] bytes = stored.bytes;
    int start = stored.from;
    for (int i = start; i < stored.to; i++) {
      if ((bytes[i] & 0xFE) == 0xC0) {
        out.write(bytes, start, i - start);
        out.write(Utf8.decode(bytes, i));
        start = i + 2;
      }
    }
    out.write(bytes, start, stored.to - start);
  }

  @Override
  public boolean canEncode(int character) {
    return true;
  }

  @Override
  public boolean isUniversal() {
    return true;
  }
}
