package dev.wick.editor.session;

import dev.wick.editor.screen.Size;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The primitives under {@code headless.el}. */
final class GuestBuiltins {
  private static final double NANOS_PER_SECOND = 1e9;

  private GuestBuiltins() {}

  @Builtin(
      name = "headless--start",
      doc =
          """
          Start an editor in DIRECTORY, of COLUMNS by ROWS, with the command line ARGUMENTS.
          VARIABLES is a list of NAME=VALUE strings. Each call may take TIMEOUT seconds.""")
  static Guest start(
      String directory, int columns, int rows, Object arguments, Object variables, double timeout) {
    Map<String, String> environment = new HashMap<>();
    for (String variable : strings(variables)) {
      String[] parts = variable.split("=", 2);
      environment.putIfAbsent(parts[0], parts.length > 1 ? parts[1] : "");
    }
    Guest.Starter starter =
        ServiceLoader.load(Guest.Starter.class, Guest.class.getClassLoader())
            .findFirst()
            .orElseThrow();
    return starter.start(
        Path.of(directory),
        size(columns, rows),
        strings(arguments),
        environment,
        duration(timeout));
  }

  @Builtin(name = "headless-editor-p", doc = "Return t if OBJECT is a headless editor.")
  static boolean isGuest(Object object) {
    return object instanceof Guest;
  }

  @Builtin(
      name = "headless-keys",
      doc = "Press KEYS, written as for `kbd', in EDITOR. Return EDITOR.")
  static Guest keys(Guest editor, String keys) {
    editor.keys(keys);
    return editor;
  }

  @Builtin(name = "headless-type", doc = "Type each character of TEXT in EDITOR. Return EDITOR.")
  static Guest type(Guest editor, String text) {
    editor.type(text);
    return editor;
  }

  @Builtin(
      name = "headless-advance",
      doc = "Let SECONDS pass on the clock of EDITOR, whose timers fire at once. Return EDITOR.")
  static Guest advance(Guest editor, double seconds) {
    editor.advance(duration(seconds));
    return editor;
  }

  @Builtin(
      name = "headless-resize",
      doc = "Give EDITOR a screen of COLUMNS by ROWS. Return EDITOR.")
  static Guest resize(Guest editor, int columns, int rows) {
    editor.resize(size(columns, rows));
    return editor;
  }

  @Builtin(name = "headless-screen", doc = "Return what EDITOR shows, one line to a row.")
  static String screen(Guest editor) {
    return editor.screen();
  }

  @Builtin(
      name = "headless--eval",
      doc = "Evaluate SOURCE in EDITOR, and return the value printed.")
  static String eval(Guest editor, String source) {
    return editor.eval(source);
  }

  @Builtin(
      name = "headless-exit-status",
      doc = "Return the status with which EDITOR exited, or nil.")
  static @Nullable Integer exitStatus(Guest editor) {
    return editor.exitStatus();
  }

  @Builtin(
      name = "headless-close",
      doc = "End EDITOR without saving, and delete its temporary home.")
  static void close(Guest editor) {
    editor.close();
  }

  private static List<String> strings(Object list) {
    return Arrays.stream(Lists.toArray(list)).map(Conversions::toText).toList();
  }

  private static Size size(int columns, int rows) {
    if (columns < 1 || rows < 1 || (long) columns * rows > Size.MOST_CELLS) {
      throw Errors.error("A screen cannot be " + columns + " by " + rows + " cells");
    }
    return new Size(columns, rows);
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * NANOS_PER_SECOND));
  }
}
