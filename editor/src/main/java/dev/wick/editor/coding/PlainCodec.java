package dev.wick.editor.coding;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A charset in which a character's bytes do not depend on what came before. A sequence counts as a
 * character only if that character is written the same way, so any bytes come back as they were,
 * even in charsets that have two codes for some characters.
 */
final class PlainCodec extends CharsetCodec {
  private static final int NONE = -1;

  PlainCodec(String charsetName) {
    super(charsetName);
  }

  @Override
  public void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    if (survey.isAscii()) {
      return;
    }
    Reading reading = new Reading(charset(), Block.join(blocks));
    blocks.clear();
    BlockWriter out = new BlockWriter(blocks, checkQuit);
    while (reading.hasNext()) {
      out.add(reading.next());
    }
    out.finish();
  }

  private static final class Reading {
    private final Map<Integer, Integer> shortSequences = new HashMap<>();
    private final Charset charset;
    private final int widest;
    private final byte[] bytes;
    private int index;

    Reading(Charset charset, byte[] bytes) {
      this.charset = charset;
      this.widest = (int) charset.newEncoder().maxBytesPerChar();
      this.bytes = bytes;
    }

    boolean hasNext() {
      return index < bytes.length;
    }

    int next() {
      int most = bytes[index] >= 0 ? 0 : Math.min(widest, bytes.length - index);
      for (int width = 1; width <= most; width++) {
        int character = width <= 2 ? remembered(width) : characterOf(width);
        if (character != NONE) {
          index += width;
          return character;
        }
      }
      return BlockWriter.undecoded(bytes[index++]);
    }

    private int remembered(int width) {
      int lead = bytes[index] & 0xFF;
      int key = width == 1 ? lead : (lead << 8) | (bytes[index + 1] & 0xFF);
      return shortSequences.computeIfAbsent(key, unused -> characterOf(width));
    }

    private int characterOf(int width) {
      String text = new String(bytes, index, width, charset);
      byte[] written = text.getBytes(charset);
      boolean exact =
          text.codePointCount(0, text.length()) == 1
              && Arrays.equals(written, 0, written.length, bytes, index, index + width);
      return exact ? text.codePointAt(0) : NONE;
    }
  }
}
