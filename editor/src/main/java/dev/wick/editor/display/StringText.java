package dev.wick.editor.display;

import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;

/** A string as text to lay out. Its positions count from 0. */
record StringText(LispString string) implements DisplayText {
  @Override
  public int start() {
    return 0;
  }

  @Override
  public int end() {
    return string.length();
  }

  @Override
  public int charAt(int position) {
    return string.charAt(position);
  }

  @Override
  public int lineStart(int position) {
    int start = position;
    while (start > 0 && charAt(start - 1) != '\n') {
      start--;
    }
    return start;
  }

  @Override
  public int lineEnd(int position) {
    int end = position;
    while (end < end() && charAt(end) != '\n') {
      end++;
    }
    return end;
  }

  @Override
  public Object propertyAt(int position, Symbol name) {
    return Plists.get(propertiesAt(position), name);
  }

  @Override
  public int propertiesStart(int position) {
    return string.hasProperties() ? string.properties().runStart(position) : 0;
  }

  Object propertiesAt(int position) {
    return string.hasProperties() ? string.properties().at(position) : Symbol.NIL;
  }

  @Override
  public int propertiesEnd(int position) {
    return string.hasProperties() ? string.properties().runEnd(position) : end();
  }
}
