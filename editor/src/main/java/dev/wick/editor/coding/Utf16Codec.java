package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** UTF-16. Half a surrogate pair is kept as a character, and so is an odd last byte. */
final class Utf16Codec implements Codec {
  private final ByteOrder order;

  Utf16Codec(ByteOrder order) {
    this.order = order;
  }

  @Override
  public void decode(List<Block> blocks, Survey survey, Runnable checkQuit) {
    ByteBuffer units = ByteBuffer.wrap(Block.join(blocks)).order(order);
    blocks.clear();
    BlockWriter out = new BlockWriter(blocks, checkQuit);
    while (units.hasRemaining()) {
      out.add(nextCharacter(units));
    }
    out.finish();
  }

  private static int nextCharacter(ByteBuffer units) {
    if (units.remaining() == 1) {
      return BlockWriter.undecoded(units.get());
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
