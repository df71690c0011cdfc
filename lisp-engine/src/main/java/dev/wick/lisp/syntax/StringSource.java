package dev.wick.lisp.syntax;

import dev.wick.lisp.value.LispString;

/** A part of a string as input for the reader. */
final class StringSource implements CharSource {
  private final LispString text;
  private final int end;
  private int index;

  StringSource(LispString text, int from, int to) {
    this.text = text;
    this.index = from;
    this.end = to;
  }

  @Override
  public int next() {
    return index < end ? text.get(index++) : END;
  }

  @Override
  public void pushBack(int character) {
    index--;
  }
}
