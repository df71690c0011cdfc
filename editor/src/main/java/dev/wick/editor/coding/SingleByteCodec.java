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
    byte[] bytes = new byte[stored.size()];
    int end = 0;
    for (int i = stored.from; i < stored.to; i += Utf8.widthOfLead(stored.bytes[i])) {
      int character = Utf8.decode(stored.bytes, i);
      bytes[end++] = (byte) (canEncode(character) ? byteOf(character) : '?');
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

  /** Latin-1, with printing characters in place of most of its upper controls. */
  static final class Windows1252 extends SingleByteCodec {
    private static final char UNASSIGNED = '?';
    private static final String FROM_0X80 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

    Windows1252() {
      super(0x100);
    }

    @Override
    int characterOf(int unit) {
      if (unit < 0x80 || unit >= 0xA0) {
        return unit;
      }
      char character = FROM_0X80.charAt(unit - 0x80);
      return character == UNASSIGNED ? Utf8.RAW_BYTE_BASE + unit : character;
    }

    @Override
    int byteOf(int character) {
      int index = character > 0xFF ? FROM_0X80.indexOf(character) : -1;
      return index < 0 ? super.byteOf(character) : 0x80 + index;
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
