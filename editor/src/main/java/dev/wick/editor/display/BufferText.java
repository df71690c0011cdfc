package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.value.Symbol;

/** The accessible part of a buffer as text to lay out. */
record BufferText(Buffer buffer) implements DisplayText {
  @Override
  public int start() {
    return buffer.pointMin();
  }

  @Override
  public int end() {
    return buffer.pointMax();
  }

  @Override
  public int charAt(int position) {
    return buffer.charAt(position);
  }

  @Override
  public int lineStart(int position) {
    return buffer.lineStart(position);
  }

  @Override
  public int lineEnd(int position) {
    return buffer.lineEnd(position);
  }

  @Override
  public Object propertyAt(int position, Symbol name) {
    return buffer.propertyAt(position, name);
  }

  @Override
  public int propertiesStart(int position) {
    return buffer.properties().runStart(position - 1) + 1;
  }

  @Override
  public int propertiesEnd(int position) {
    return Math.min(buffer.properties().runEnd(position - 1), buffer.size()) + 1;
  }
}
