package dev.wick.editor.coding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;

/** ISO 2022, where escape sequences shift between character sets. */
final class ShiftingCodec extends CharsetCodec {
  private static final int BUFFER_SIZE = 4096;

  ShiftingCodec(String charsetName) {
    super(charsetName);
  }

  @Override
  public void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    ByteBuffer in = ByteBuffer.wrap(Block.join(blocks));
    blocks.clear();
    BlockWriter out = new BlockWriter(blocks, checkQuit);
    CharsetDecoder decoder = charset().newDecoder();
    CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);
    while (in.hasRemaining()) {
      CoderResult result = decoder.decode(in, characters.clear(), true);
      characters.flip().codePoints().forEachOrdered(out::add);
      if (result.isError()) {
        out.add(BlockWriter.undecoded(in.get()));
      }
    }
    out.finish();
  }

  /** Tells whether {@code bytes} are sound and shift just as this codec would. */
  boolean reproduces(byte[] bytes) {
    return Arrays.equals(new String(bytes, charset()).getBytes(charset()), bytes);
  }
}
