package dev.wick.lisp.regex;

/**
 * The text that a pattern is matched against.
 *
 * <p>A {@link Matcher} keeps the characters that it has read for as long as it is given the same
 * instance, so a text that has changed needs a new subject. Bounds and point may move between
 * searches.
 */
public interface Subject {
  /** The position of the first character, where {@code \`} matches. */
  int start();

  /** The position after the last character, where {@code \'} matches. */
  int end();

  /** The position where {@code \=} matches, or -1 if there is none. */
  int point();

  /** Copies the characters from {@code from} up to {@code to} to the front of {@code into}. */
  void read(int from, int to, int[] into);
}
