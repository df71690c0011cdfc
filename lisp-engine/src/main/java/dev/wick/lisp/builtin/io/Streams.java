package dev.wick.lisp.builtin.io;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the streams other than strings and functions. {@link StandardStreams} serves an engine
 * by itself, and an editor registers its own.
 */
@Service
public interface Streams {
  /** Returns the sink for t, a buffer or a marker, or null if {@code stream} is none of those. */
  @Nullable Sink sink(Object stream);

  /** Returns the characters of a buffer or after a marker, or null if {@code stream} is neither. */
  @Nullable CharSource source(Object stream);

  /** Asks the user for a line, without its newline. This is what reading from t does. */
  LispString readLine(String prompt);

  /** Shows the text of a {@code message}, minding {@code inhibit-message}. Null clears it. */
  void message(@Nullable LispString text);
}
