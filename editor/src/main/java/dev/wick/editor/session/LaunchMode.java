package dev.wick.editor.session;

import java.util.List;

/** What a command line needs from the process, which must be known before Lisp starts. */
public enum LaunchMode {
  TERMINAL,
  BATCH;

  /** Returns the mode that {@code arguments} ask for. The values of options are not options. */
  public static LaunchMode of(List<String> arguments) {
    boolean isValue = false;
    for (String argument : arguments) {
      String option = isValue ? "" : optionName(argument);
      isValue = false;
      switch (option) {
        case "-" -> {
          return TERMINAL;
        }
        case "batch",
            "check-init",
            "script",
            "help",
            "version",
            "headless",
            "keys",
            "print-screen",
            "size" -> {
          return BATCH;
        }
        case "l",
            "load",
            "L",
            "directory",
            "f",
            "funcall",
            "eval",
            "execute",
            "init-directory",
            "init-file",
            "file",
            "find-file",
            "visit",
            "insert",
            "chdir" ->
            isValue = argument.indexOf('=') < 0;
        default -> {}
      }
    }
    return TERMINAL;
  }

  /** Returns the name without dashes or value: empty for a file, and a dash for {@code --}. */
  private static String optionName(String argument) {
    if (!argument.startsWith("-")) {
      return "";
    }
    int start = argument.startsWith("--") && argument.length() > 2 ? 2 : 1;
    int end = argument.indexOf('=');
    return argument.substring(start, end < 0 ? argument.length() : end);
  }
}
