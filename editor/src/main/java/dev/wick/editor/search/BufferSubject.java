package dev.wick.editor.search;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.text.Chunk;
import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.Utf8;
import dev.wick.lisp.regex.Subject;
import java.lang.ref.WeakReference;

/** The accessible portion of a buffer, for as long as its characters do not change. */
final class BufferSubject implements Subject {
  private final Buffer buffer;
  private final long tick;

  /** Weak, so that killing a large buffer frees its text. */
  private final WeakReference<ReadableText> text;

  BufferSubject(Buffer buffer) {
    this.buffer = buffer;
    this.text = new WeakReference<>(buffer.text());
    this.tick = buffer.ticks().characters();
  }

  @SuppressWarnings("ReferenceEquality")
  boolean stillShows(Buffer other) {
    return other == buffer && other.text() == text.get() && other.ticks().characters() == tick;
  }

  @Override
  public int start() {
    return buffer.pointMin();
  }

  @Override
  public int end() {
    return buffer.pointMax();
  }

  @Override
  public int point() {
    return buffer.point();
  }

  @Override
  public void read(int from, int to, int[] into) {
    int filled = 0;
    while (filled < to - from) {
      Chunk chunk = buffer.text().chunkAfter(from - 1 + filled, to - 1);
      if (chunk.isAscii()) {
        widen(chunk, into, filled);
      } else {
        decode(chunk, into, filled);
      }
      filled += chunk.length();
    }
  }

  private static void widen(Chunk chunk, int[] into, int at) {
    byte[] bytes = chunk.bytes();
    int first = chunk.from();
    for (int i = 0; i < chunk.length(); i++) {
      into[at + i] = bytes[first + i];
    }
  }

  private static void decode(Chunk chunk, int[] into, int at) {
    byte[] bytes = chunk.bytes();
    int index = chunk.from();
    for (int i = at, end = at + chunk.length(); i < end; i++) {
      byte lead = bytes[index];
      if (lead >= 0) {
        into[i] = lead;
        index++;
      } else {
        into[i] = Utf8.decode(bytes, index);
        index += Utf8.widthOfLead(lead);
      }
    }
  }
}
