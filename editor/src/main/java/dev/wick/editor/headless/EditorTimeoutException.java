package dev.wick.editor.headless;

import java.time.Duration;

/** The editor was still busy after the timeout. It has been interrupted, as by C-g. */
public final class EditorTimeoutException extends RuntimeException {
  EditorTimeoutException(String activity, Duration timeout) {
    super("The editor was still busy " + timeout.toMillis() + " ms after " + activity);
  }
}
