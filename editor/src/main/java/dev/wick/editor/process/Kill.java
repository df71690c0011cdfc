package dev.wick.editor.process;

import java.io.IOException;

/** Sends signals through the shell, as Java itself can send only two. */
final class Kill {
  private Kill() {}

  /** Signals a process, or a group if {@code target} is negative. Tells whether that worked. */
  static boolean send(String signal, long target) throws IOException {
    return Quietly.succeeds(Launch.SHELL, "-c", "kill -s \"$0\" -- \"$1\"", signal, "" + target);
  }
}
