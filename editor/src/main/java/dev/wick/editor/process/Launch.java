package dev.wick.editor.process;

import static dev.wick.editor.file.disk.NativeNames.isAscii;

import dev.wick.editor.file.disk.NativeNames;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to run, and where. Strings are names as {@link NativeNames} describes them.
 *
 * <p>Java would pass them through the locale's charset, which loses bytes. So whenever one is not
 * ASCII, or a file is to be opened, a shell spells out the bytes and then becomes the program.
 *
 * @param input the file to read, or null for a pipe
 * @param output the file to append to, or null for a pipe
 */
record Launch(
    List<String> command,
    String directory,
    Map<String, String> environment,
    @Nullable String input,
    @Nullable String output,
    ErrorRoute errors) {
  static final String SHELL = "/bin/sh";

  /** The script travels in the environment, where other users cannot read it. */
  private static final String SCRIPT = "WICK_LAUNCH";

  /** Where standard error goes. */
  sealed interface ErrorRoute {}

  /** Into the same stream as standard output. */
  record Mixed() implements ErrorRoute {}

  /** Into a pipe of its own. */
  record Piped() implements ErrorRoute {}

  /** To the end of a file. */
  record Filed(String name) implements ErrorRoute {}

  Process start(Detachment detachment) throws IOException {
    ProcessBuilder builder = new ProcessBuilder().redirectErrorStream(errors instanceof Mixed);
    builder.environment().clear();
    environment.forEach(
        (name, value) -> {
          if (isAscii(name + value)) {
            builder.environment().put(name, value);
          }
        });
    List<String> words = new ArrayList<>(detachment.prefix());
    if (needsShell()) {
      builder.environment().put(SCRIPT, script());
      words.addAll(List.of(SHELL, "-c", "eval \"$" + SCRIPT + "\""));
    } else {
      builder.directory(new File(directory));
      words.addAll(command);
    }
    return builder.command(words).start();
  }

  private boolean needsShell() {
    return input != null
        || output != null
        || errors instanceof Filed
        || !isAscii(directory + command + environment);
  }

  private String script() {
    StringBuilder script = new StringBuilder("unset " + SCRIPT + "\nset --\n");
    step(script, directory, "cd -P \"$_w\" || exit 126");
    environment.forEach(
        (name, value) -> {
          if (!isAscii(value) && survivesShell(name)) {
            step(script, value, "export " + name + "=\"$_w\"");
          }
        });
    step(script, input, "exec <\"$_w\"");
    step(script, output, "exec >>\"$_w\"" + (errors instanceof Mixed ? " 2>&1" : ""));
    if (errors instanceof Filed file) {
      step(script, file.name(), "exec 2>>\"$_w\"");
    }
    commandAfterShell().forEach(word -> step(script, word, "set -- \"$@\" \"$_w\""));
    return script.append("exec \"$@\"").toString();
  }

  /** A shell cannot set other names, and may drop them. The script uses two for itself. */
  private static boolean survivesShell(String name) {
    return name.matches("[A-Za-z_][A-Za-z_0-9]*") && !name.equals("_w") && !name.equals(SCRIPT);
  }

  /** The command, behind a call of env if there are variables that the shell cannot hand on. */
  private List<String> commandAfterShell() {
    List<String> settings =
        environment.entrySet().stream()
            .filter(variable -> !survivesShell(variable.getKey()))
            .map(variable -> variable.getKey() + "=" + variable.getValue())
            .toList();
    if (settings.isEmpty()) {
      return command;
    }
    List<String> words = new ArrayList<>(List.of("/usr/bin/env", "--"));
    words.addAll(settings);
    if (command.get(0).contains("=")) {
      // To env this program would be one more setting, so another has to start it.
      words.addAll(List.of("/usr/bin/nice", "-n", "0"));
    }
    words.addAll(command);
    return words;
  }

  /** Adds {@code action}, with {@code text} in the variable _w, unless there is no text. */
  private static void step(StringBuilder script, @Nullable String text, String action) {
    if (text == null) {
      return;
    }
    if (isAscii(text)) {
      script.append("_w='").append(text.replace("'", "'\\''")).append("'\n");
    } else {
      script.append("_w=$(printf '");
      for (byte unit : NativeNames.toBytes(text)) {
        boolean plain = unit >= ' ' && "'%\\-".indexOf(unit) < 0;
        script.append(plain ? Character.toString(unit) : "\\%03o".formatted(unit & 0xFF));
      }
      // The dot keeps the shell from dropping final newlines.
      script.append(".'); _w=${_w%.}\n");
    }
    script.append(action).append('\n');
  }
}
