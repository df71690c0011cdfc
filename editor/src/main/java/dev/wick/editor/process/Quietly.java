package dev.wick.editor.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Runs a short command of Wick's own, of which only the status matters. */
final class Quietly {
  private Quietly() {}

  static boolean succeeds(String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    return process.onExit().join().exitValue() == 0;
  }
}
