package dev.wick.lisp.builtin.match;

import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Positional;
import org.jspecify.annotations.Nullable;

/** What matching needs from a program that has buffers. Buffers and markers are Lisp values. */
public interface MatchHost {
  /** Classifies the characters of {@code string} by the syntax table in force. */
  Classifier classifierFor(LispString string);

  /** The current buffer's text between two positions. Signals if they are not accessible. */
  LispString bufferText(int from, int to);

  /** Signals unless the text between two positions of the current buffer is accessible. */
  void requireAccessible(int from, int to);

  /**
   * Replaces accessible text and leaves point after the replacement.
   *
   * <p>Change hooks may search, so the caller restores the match data afterwards.
   */
  void replaceBufferText(int from, int to, LispString replacement);

  boolean isBuffer(Object value);

  /** Makes a marker, which points nowhere if {@code buffer} has been killed. */
  Object marker(Object buffer, int position);

  /** The buffer that {@code marker} points into, or null. */
  @Nullable Object bufferOf(Positional marker);

  /** Makes {@code marker} point nowhere. */
  void release(Positional marker);
}
