package dev.wick.editor.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Sends signals through the shell, as Java itself can send only two. */
final class Kill {
  private Kill() {}

  /** Signals a process, or a group if {@code target} is negative. Tells whether that worked. */
  static boolean send(String signal, long target) throws IOException {
    Process kill =
        new ProcessBuilder(Launch.SHELL, "-c", "kill -s \"$0\" -- \"$1\"", signal, "" + target)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    kill.getOutputStream().close();
    return kill.onExit().join().exitValue() == 0;
  }
}
