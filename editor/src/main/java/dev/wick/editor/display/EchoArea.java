package dev.wick.editor.display;

import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** The message at the bottom of the screen. It appears at the next redisplay. */
@Service
public final class EchoArea {
  private @Nullable LispString message;

  /** Replaces the message, without logging it. An empty one clears the echo area. */
  public void show(LispString text) {
    message = text.length() == 0 ? null : text.substring(0, text.length());
  }

  /** Removes the message. */
  public void clear() {
    message = null;
  }

  /** Returns the message, or null if there is none. */
  public @Nullable LispString current() {
    return message;
  }
}
