package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** A character set whose characters are the first so many of Unicode, one byte each. */
class SingleByteCodec implements Codec {
  private final int size;

  SingleByteCodec(int size) {
    this.size = size;
  }

  @Override
  public final void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    for (int i = 0; !survey.isAscii() && i < blocks.size(); i++) {
      checkQuit.run();
      blocks.set(i, decode(blocks.get(i)));
    }
  }

  private Block decode(Block block) {
    byte[] stored = new byte[2 * block.size()];
    int end = 0;
    for (int i = block.from; i < block.to; i++) {
      int unit = block.bytes[i] & 0xFF;
      end = Utf8.encode(unit < size ? unit : Utf8.RAW_BYTE_BASE + unit, stored, end);
    }
    return new Block(Arrays.copyOf(stored, end), 0, end);
  }

  @Override
  public void encode(Block stored, OutputStream out) throws IOException {
    byte[] bytes = new byte[stored.size()];
    int end = 0;
    for (int i = stored.from; i < stored.to; i += Utf8.widthOfLead(stored.bytes[i])) {
      int character = Utf8.decode(stored.bytes, i);
      bytes[end++] = (byte) (canEncode(character) ? character : '?');
    }
    out.write(bytes, 0, end);
  }

  @Override
  public final boolean canEncode(int character) {
    return character < size || Utf8.isRawByte(character) || isUniversal();
  }

  @Override
  public boolean isUniversal() {
    return false;
  }

  /** Reads each byte past ASCII as a raw byte, and writes any other character as UTF-8. */
  static final class Raw extends SingleByteCodec {
    Raw() {
      super(0x80);
    }

    @Override
    public void encode(Block stored, OutputStream out) throws IOException {
      Utf8Codec.write(stored, out);
    }

    @Override
    public boolean isUniversal() {
      return true;
    }
  }
}
