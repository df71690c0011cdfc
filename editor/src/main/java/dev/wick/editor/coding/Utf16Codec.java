package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** UTF-16. Half a surrogate pair is kept as a character, and so is an odd last byte. */
final class Utf16Codec implements Codec {
  private static final int BLOCK_SIZE = 64 * 1024;

  private final ByteOrder order;

  Utf16Codec(ByteOrder order) {
    this.order = order;
  }

  @Override
  public void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    // The blocks were cut for UTF-8, so their ends may lie inside a character.
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (Block block : blocks) {
      joined.write(block.bytes, block.from, block.size());
    }
    blocks.clear();
    ByteBuffer units = ByteBuffer.wrap(joined.toByteArray()).order(order);
    do {
      checkQuit.run();
      blocks.add(nextBlock(units));
    } while (units.hasRemaining());
  }

  private static Block nextBlock(ByteBuffer units) {
    byte[] stored = new byte[Math.min(BLOCK_SIZE, units.remaining()) * 2 + 2 * Utf8.MAX_WIDTH];
    int end = 0;
    while (units.hasRemaining() && end < BLOCK_SIZE) {
      end = Utf8.encode(nextCharacter(units), stored, end);
    }
    if (units.remaining() > 1 && units.getChar(units.position()) == '\n') {
      end = Utf8.encode(units.getChar(), stored, end);
    }
    return new Block(Arrays.copyOf(stored, end), 0, end);
  }

  private static int nextCharacter(ByteBuffer units) {
    if (units.remaining() == 1) {
      byte odd = units.get();
      return odd >= 0 ? odd : Utf8.RAW_BYTE_BASE + (odd & 0xFF);
    }
    char unit = units.getChar();
    boolean paired =
        units.remaining() > 1 && Character.isSurrogatePair(unit, units.getChar(units.position()));
    return paired ? Character.toCodePoint(unit, units.getChar()) : unit;
  }

  @Override
  public void encode(Block stored, OutputStream out) throws IOException {
    ByteBuffer units = ByteBuffer.allocate(2 * stored.size()).order(order);
    for (int i = stored.from; i < stored.to; i += Utf8.widthOfLead(stored.bytes[i])) {
      int character = Utf8.decode(stored.bytes, i);
      for (char unit : Character.toChars(canEncode(character) ? character : '?')) {
        units.putChar(unit);
      }
    }
    out.write(units.array(), 0, units.position());
  }

  @Override
  public boolean canEncode(int character) {
    return character <= Character.MAX_CODE_POINT;
  }

  @Override
  public boolean isUniversal() {
    return false;
  }
}
