package dev.wick.editor.search;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.buffer.Marker;
import dev.wick.editor.buffer.Position;
import dev.wick.editor.buffer.Span;
import dev.wick.editor.syntax.SyntaxTables;
import dev.wick.lisp.builtin.match.MatchHost;
import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Positional;
import org.jspecify.annotations.Nullable;

/** Lets the engine's match data and {@code replace-match} reach buffers and markers. */
final class BufferMatchHost implements MatchHost {
  private final Buffers buffers;
  private final SyntaxTables syntax;

  BufferMatchHost(Buffers buffers, SyntaxTables syntax) {
    this.buffers = buffers;
    this.syntax = syntax;
  }

  @Override
  public Classifier classifierFor(LispString string) {
    return syntax.viewOf(string);
  }

  @Override
  public LispString bufferText(int from, int to) {
    Buffer buffer = buffers.current();
    return buffer.substring(buffer.accessibleSpan(new Position(from), new Position(to)));
  }

  @Override
  public void requireAccessible(int from, int to) {
    Buffer buffer = buffers.current();
    if (from < buffer.pointMin() || to > buffer.pointMax()) {
      throw Errors.outOfRange((long) from, (long) to);
    }
  }

  @Override
  public void replaceBufferText(int from, int to, LispString replacement) {
    Buffer buffer = buffers.current();
    buffer.replace(new Span(from, to), replacement);
    buffer.setPoint(from + replacement.length());
  }

  @Override
  public boolean isBuffer(Object value) {
    return value instanceof Buffer;
  }

  @Override
  public Object marker(Object buffer, int position) {
    return Marker.at(Buffer.fromLisp(buffer), position);
  }

  @Override
  public @Nullable Object bufferOf(Positional marker) {
    return Marker.fromLisp(marker).buffer();
  }

  @Override
  public void release(Positional marker) {
    Marker.fromLisp(marker).detach();
  }
}
