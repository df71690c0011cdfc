package dev.wick.editor.display;

import dev.wick.lisp.value.Symbol;

/** Text to lay out: the accessible part of a buffer, or a string. */
interface DisplayText {
  /** Returns the first position. */
  int start();

  /** Returns the position after the last character. */
  int end();

  int charAt(int position);

  /** Returns where the line that holds {@code position} starts, but not before {@link #start}. */
  int lineStart(int position);

  /** Returns the position of the next newline, or {@link #end} if there is none. */
  int lineEnd(int position);

  /** Returns a text property of the character at {@code position}. */
  Object propertyAt(int position, Symbol name);

  /** Returns a position from which on the properties are as they are at {@code position}. */
  int propertiesStart(int position);

  /** Returns a later position up to which the properties stay as they are at {@code position}. */
  int propertiesEnd(int position);
}
