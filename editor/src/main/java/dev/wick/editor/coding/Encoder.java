package dev.wick.editor.coding;

import dev.wick.editor.text.Chunk;
import dev.wick.editor.text.ReadableText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes text as bytes. Ask {@link Encoding#firstUnencodable} first wherever loss matters. */
public final class Encoder {
  private static final int BUFFER_SIZE = 256 * 1024;

  private Encoder() {}

  /** Writes {@code text} as the start of a file, after the byte-order mark if there is one. */
  public static void write(ReadableText text, CodingSystem coding, OutputStream out)
      throws IOException {
    if (coding.encoding().mark.length > 0) {
      out.write(coding.encoding().mark);
    }
    append(text, coding, out);
  }

  /** Writes {@code text} as a later part of a file. */
  public static void append(ReadableText text, CodingSystem coding, OutputStream out)
      throws IOException {
    if (coding.encoding().codec instanceof ShiftingCodec codec) {
      // Encoding chunk by chunk would shift out and in again at each border.
      byte[] stored = text.bytes(0, text.length());
      codec.encode(coding.lineEnds().encode(new Block(stored, 0, stored.length)), out);
      return;
    }
    OutputStream buffered =
        new BufferedOutputStream(out, (int) Math.min(BUFFER_SIZE, 2 * text.byteLength() + 1));
    for (int offset = 0; offset < text.length(); ) {
      Chunk chunk = text.chunkAfter(offset, text.length());
      Block lines = coding.lineEnds().encode(new Block(chunk.bytes(), chunk.from(), chunk.to()));
      coding.encoding().codec.encode(lines, buffered);
      offset += chunk.length();
    }
    buffered.flush();
  }
}
