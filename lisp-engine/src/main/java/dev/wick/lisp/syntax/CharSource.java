package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

/** Characters for the reader, which looks at most one character ahead. */
public interface CharSource {
  /** What {@link #next} returns once the characters have run out. */
  int END = -1;

  /** Takes the next character, or returns {@link #END}. */
  int next();

  /** Gives back {@code character}, which was the last one taken. It is never {@link #END}. */
  void pushBack(int character);

  /** Returns the list that follows the complaint in the data of {@code invalid-read-syntax}. */
  default Object errorLocation() {
    return NIL;
  }
}
