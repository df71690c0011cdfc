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
    byte[] stored = new byte[3 * block.size()];
    int end = 0;
    for (int i = block.from; i < block.to; i++) {
      int unit = block.bytes[i] & 0xFF;
      end = Utf8.encode(characterOf(unit), stored, end);
    }
    return new Block(Arrays.copyOf(stored, end), 0, end);
  }

  @Override
  public void encode(Block stored, OutputStream out) throws IOException {
    char substitute = size == 0x80 ? '?' : SUBSTITUTE;
    byte[] bytes = new byte[stored.size()];
    int end = 0;
    for (int i = stored.from; i < stored.to; i += Utf8.widthOfLead(stored.bytes[i])) {
      int character = Utf8.decode(stored.bytes, i);
      bytes[end++] = (byte) (canEncode(character) ? byteOf(character) : substitute);
    }
    out.write(bytes, 0, end);
  }

  @Override
  public final boolean canEncode(int character) {
    return characterOf(byteOf(character)) == character
        || Utf8.isRawByte(character)
        || isUniversal();
  }

  int characterOf(int unit) {
    return unit < size ? unit : Utf8.RAW_BYTE_BASE + unit;
  }

  /** Returns the byte for {@code character}, or any byte if there is none. */
  int byteOf(int character) {
    return character & 0xFF;
  }

  @Override
  public boolean isUniversal() {
    return false;
  }

  /** Latin-1, with other characters from 0xA1 on. */
  static final class Listed extends SingleByteCodec {
    private static final int FIRST = 0xA1;

    private final String characters;

    Listed(String characters) {
      super(0x100);
      this.characters = characters;
    }

    @Override
    int characterOf(int unit) {
      return unit < FIRST ? unit : characters.charAt(unit - FIRST);
    }

    @Override
    int byteOf(int character) {
      int index = character < FIRST ? -1 : characters.indexOf(character);
      return index < 0 ? super.byteOf(character) : FIRST + index;
    }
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
