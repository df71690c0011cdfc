package dev.wick.editor.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Frees a child of what it would inherit from Wick, as far as this machine has the tools.
 *
 * <p>In a session of its own, a child cannot open the terminal and can be signalled as a group.
 * With its signals reset, it also acts on them: under nohup or in a script's background Wick
 * ignores SIGHUP or SIGINT, and JDK 17 starts every child with SIGQUIT blocked.
 */
final class Detachment {
  private static final String ENV = "/usr/bin/env";
  private static final String RESET_SIGNALS = "--default-signal=HUP,INT,QUIT";

  private @Nullable List<String> prefix;

  /** Returns the words to put before a command. */
  List<String> prefix() throws IOException {
    if (prefix == null) {
      prefix = findTools();
    }
    return prefix;
  }

  private static List<String> findTools() throws IOException {
    for (String setsid : List.of("/usr/bin/setsid", "/bin/setsid")) {
      if (Files.isExecutable(Path.of(setsid))) {
        return envResetsSignals() ? List.of(ENV, RESET_SIGNALS, setsid) : List.of(setsid);
      }
    }
    return List.of();
  }

  private static boolean envResetsSignals() throws IOException {
    return Files.isExecutable(Path.of(ENV))
        && Quietly.succeeds(ENV, RESET_SIGNALS, Launch.SHELL, "-c", ":");
  }
}
