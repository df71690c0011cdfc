package dev.wick.editor.session;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.buffer.Marker;
import dev.wick.lisp.builtin.io.Sink;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.syntax.Medium;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints or reads at a marker, or at a buffer's point, which moves along. */
final class BufferStream implements Sink, CharSource {
  private final Buffers buffers;
  private final Buffer buffer;
  private final @Nullable Marker marker;

  private BufferStream(Buffers buffers, Buffer buffer, @Nullable Marker marker) {
    this.buffers = buffers;
    this.buffer = buffer;
    this.marker = marker;
  }

  /** Returns null if {@code stream} is neither a buffer nor a marker. */
  static @Nullable BufferStream of(Buffers buffers, Object stream) {
    if (stream instanceof Buffer buffer) {
      if (!buffer.isLive()) {
        throw Errors.error("Selecting deleted buffer");
      }
      return new BufferStream(buffers, buffer, null);
    }
    if (stream instanceof Marker marker) {
      Buffer buffer = marker.buffer();
      if (buffer == null) {
        throw Errors.error("Marker does not point anywhere");
      }
      return new BufferStream(buffers, buffer, marker);
    }
    return null;
  }

  @Override
  public void write(LispString text) {
    int start = position();
    if (start != buffer.clamp(start)) {
      throw new LispError(
          "error",
          "Marker is outside the accessible part of the buffer",
          Objects.requireNonNull(marker));
    }
    Buffer previous = buffers.enter(buffer);
    int point = buffer.point();
    try {
      buffer.setPoint(start);
      buffer.insert(text);
      moveTo(buffer.point());
    } finally {
      if (marker != null) {
        buffer.setPoint(
            buffer.clamp(point < start ? point : (long) point + buffer.point() - start));
      }
      buffers.leave(previous);
    }
  }

  @Override
  public boolean atLineStart() {
    return position() <= buffer.pointMin() || buffer.charAt(position() - 1) == '\n';
  }

  @Override
  public Medium medium() {
    return buffer.isMultibyte() ? Medium.MULTIBYTE_TEXT : Medium.UNIBYTE_TEXT;
  }

  @Override
  public int next() {
    int position = position();
    if (position >= buffer.pointMax()) {
      return END;
    }
    moveTo(position + 1);
    return buffer.charAt(position);
  }

  @Override
  public void pushBack(int character) {
    moveTo(position() - 1);
  }

  @Override
  public Object errorLocation() {
    int position = buffer.clamp(position());
    long line =
        buffer.text().lineOf(position - 1) - buffer.text().lineOf(buffer.pointMin() - 1) + 1L;
    return Lists.of(line, (long) position - buffer.lineStart(position));
  }

  private int position() {
    return marker == null ? buffer.point() : marker.positionOr(buffer.pointMax());
  }

  private void moveTo(int position) {
    if (marker == null) {
      buffer.setPoint(position);
    } else {
      marker.set(buffer, position);
    }
  }
}
