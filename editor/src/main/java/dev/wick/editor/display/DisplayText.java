package dev.wick.editor.display;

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

  /** Returns the plist of text properties of the character at {@code position}. */
  Object propertiesAt(int position);

  /** Returns a later position up to which the properties stay as they are at {@code position}. */
  int propertiesEnd(int position);
}
