package dev.wick.editor.coding;

import dev.wick.editor.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** Encodes with one of the JDK's charsets, in which ASCII stands for itself. */
abstract class CharsetCodec implements Codec {
  private final String charsetName;

  CharsetCodec(String charsetName) {
    this.charsetName = charsetName;
  }

  final Charset charset() {
    return Charset.forName(charsetName);
  }

  @Override
  public final void encode(Block stored, OutputStream out) throws IOException {
    StringBuilder run = new StringBuilder();
    for (int i = stored.from; i < stored.to; i += Utf8.widthOfLead(stored.bytes[i])) {
      int character = Utf8.decode(stored.bytes, i);
      if (Utf8.isRawByte(character)) {
        out.write(bytesOf(run.toString()));
        out.write(character);
        run.setLength(0);
      } else {
        run.appendCodePoint(isScalar(character) ? character : SUBSTITUTE);
      }
    }
    out.write(bytesOf(run.toString()));
  }

  private byte[] bytesOf(String run) {
    Charset charset = charset();
    byte[] bytes = run.getBytes(charset);
    if (new String(bytes, charset).equals(run)) {
      return bytes;
    }
    int[] held = run.codePoints().map(one -> canEncode(one) ? one : SUBSTITUTE).toArray();
    return new String(held, 0, held.length).getBytes(charset);
  }

  /** A character that the charset would turn into a look-alike, as ¥ into \, does not count. */
  @Override
  public final boolean canEncode(int character) {
    if (character < 0x80 || Utf8.isRawByte(character)) {
      return true;
    }
    if (!isScalar(character)) {
      return false;
    }
    Charset charset = charset();
    String text = Character.toString(character);
    return new String(text.getBytes(charset), charset).equals(text);
  }

  private static boolean isScalar(int character) {
    return character < Character.MIN_SURROGATE
        || (character > Character.MAX_SURROGATE && character <= Character.MAX_CODE_POINT);
  }

  @Override
  public final boolean isUniversal() {
    return false;
  }
}
