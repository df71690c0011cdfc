package dev.wick.editor.search;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.text.ReadableText;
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
    buffer.text().read(from - 1, to - 1, into);
  }
}
