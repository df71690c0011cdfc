package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.TextBuilder;
import dev.wick.editor.text.Utf8;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** A buffer as bytes: counting in them, and switching between them and characters. */
final class MultibyteBuiltins {
  private MultibyteBuiltins() {}

  @Builtin(
      name = "position-bytes",
      doc = "Return POSITION counted in stored bytes from 1, or nil if it is outside the buffer.")
  static Object positionBytes(@Current Buffer buffer, Position position) {
    long offset = position.value() - 1L;
    if (offset < 0 || offset > buffer.size()) {
      return NIL;
    }
    return (buffer.isMultibyte() ? buffer.text().byteCount(0, (int) offset) : offset) + 1;
  }

  @Builtin(
      name = "byte-to-position",
      doc = "Return the position of the character that holds stored byte BYTEPOS, or nil.")
  static Object byteToPosition(@Current Buffer buffer, long bytepos) {
    long size = buffer.isMultibyte() ? buffer.text().byteLength() : buffer.size();
    if (bytepos < 1 || bytepos > size + 1) {
      return NIL;
    }
    return buffer.isMultibyte() ? buffer.text().offsetOfByte(bytepos - 1) + 1L : bytepos;
  }

  @Builtin(
      name = "buffer--set-multibyte",
      doc =
          """
          Make the buffer hold characters if FLAG is non-nil, else bytes.
          If FLAG is `to', each byte stays a character of its own.""")
  static void setMultibyte(Interpreter lisp, @Current Buffer buffer, Object flag) {
    boolean multibyte = flag != NIL;
    if (multibyte == buffer.isMultibyte()) {
      return;
    }
    if (buffer.isNarrowed()) {
      throw Errors.error("Changing multibyteness in a narrowed buffer");
    }
    ReadableText old = buffer.text();
    if (old.byteLength() != old.length() && !Symbol.is(flag, "to")) {
      Recoding recoding = new Recoding(buffer);
      for (int offset = 0; offset < old.length(); ) {
        lisp.checkQuit();
        offset += multibyte ? recoding.joinAt(offset) : recoding.splitAt(offset);
      }
      recoding.install();
    }
    buffer.setMultibyte(multibyte);
  }

  /** The new text, with a bit for each byte that continues a character of the multibyte form. */
  private static final class Recoding {
    private final Buffer buffer;
    private final TextBuilder builder = new TextBuilder();
    private final BitSet continuations = new BitSet();
    private final byte[] unit = new byte[Utf8.MAX_WIDTH];
    private int byteCount;

    Recoding(Buffer buffer) {
      this.buffer = buffer;
    }

    int splitAt(int offset) {
      int character = buffer.text().charAt(offset);
      if (Utf8.isRawByte(character)) {
        builder.append(character);
        return count(1);
      }
      int width = count(Utf8.encode(character, unit, 0));
      for (int i = 0; i < width; i++) {
        builder.append(Chars.fromByte(unit[i] & 0xFF));
      }
      return 1;
    }

    int joinAt(int offset) {
      ReadableText text = buffer.text();
      int lead = text.charAt(offset);
      int width = Utf8.widthOfLead((byte) lead);
      boolean whole = width > 1 && width <= Math.min(Utf8.MAX_WIDTH, text.length() - offset);
      for (int i = 0; whole && i < width; i++) {
        unit[i] = (byte) text.charAt(offset + i);
        whole = i == 0 || !Utf8.isLead(unit[i]);
      }
      int joined = whole ? Utf8.decode(unit, 0) : lead;
      boolean valid = whole && !Utf8.isRawByte(joined) && Utf8.width(joined) == width;
      builder.append(valid ? joined : lead);
      return count(valid ? width : 1);
    }

    private int count(int width) {
      continuations.set(byteCount + 1, byteCount + width);
      byteCount += width;
      return width;
    }

    void install() {
      int oldSize = buffer.size();
      buffer.contents().recode(builder.build(), new OffsetMap(continuations, buffer.isMultibyte()));
      buffer.edits().announceRecoding(oldSize);
    }
  }

  /** Maps offsets between bytes and characters. It is quick when they come in order. */
  private static final class OffsetMap implements IntUnaryOperator {
    private final BitSet continuations;
    private final boolean toBytes;
    private int characters;
    private int bytes;

    OffsetMap(BitSet continuations, boolean toBytes) {
      this.continuations = continuations;
      this.toBytes = toBytes;
    }

    @Override
    public int applyAsInt(int offset) {
      while ((toBytes ? characters : bytes) > offset) {
        bytes = continuations.previousClearBit(bytes - 1);
        characters--;
      }
      while ((toBytes ? characters : bytes) < offset) {
        bytes = continuations.nextClearBit(bytes + 1);
        characters++;
      }
      return toBytes ? bytes : characters;
    }
  }
}
