package dev.wick.editor.process;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.file.disk.Failures;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The primitives under synchronous and asynchronous processes. */
final class ChildBuiltins {
  private ChildBuiltins() {}

  @Builtin(
      name = "process--spawn",
      doc =
          """
          Start COMMAND, a list of strings, in DIRECTORY and return the child.
          ENVIRONMENT is like `process-environment'.  INPUT and OUTPUT are file
          names, or nil for pipes.  So is ERRORS, which may also be t to join OUTPUT.
          LISTENER, unless nil, is called during a wait when the child has news.""")
  static Object spawn(
      Children children,
      Object command,
      String directory,
      Object environment,
      @Nullable String input,
      @Nullable String output,
      Object errors,
      Object listener) {
    List<String> words = strings(command);
    Launch launch =
        new Launch(words, directory, variables(environment), input, output, route(errors));
    try {
      return children.start(launch, listener);
    } catch (IOException failure) {
      String reason = Failures.reason(failure).replaceFirst("(?s).*error[=:] ?\\d+,? ", "");
      throw new LispError("file-error", "Spawning child process", reason, words.get(0));
    }
  }

  private static Launch.ErrorRoute route(Object errors) {
    if (errors == T) {
      return new Launch.Mixed();
    }
    return errors == NIL ? new Launch.Piped() : new Launch.Filed(Conversions.toText(errors));
  }

  private static List<String> strings(Object list) {
    return Arrays.stream(Lists.toArray(list)).map(ChildBuiltins::withoutNul).toList();
  }

  private static String withoutNul(Object value) {
    String text = Conversions.toText(value);
    if (text.indexOf('\0') >= 0) {
      throw Errors.wrongType("filenamep", value);
    }
    return text;
  }

  /** The first entry for a name counts, and one without a value unsets it. */
  private static Map<String, String> variables(Object environment) {
    Map<String, String> variables = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (String entry : strings(environment)) {
      int equals = entry.indexOf('=');
      String name = equals < 0 ? entry : entry.substring(0, equals);
      if (seen.add(name) && equals > 0) {
        variables.put(name, entry.substring(equals + 1));
      }
    }
    return variables;
  }

  @Builtin(
      name = "process--take",
      doc =
          """
          Remove and return the bytes that CHILD has written, to standard error if ERRORS.
          Return nil if there are none now, and t if there will be no more.""")
  static Object take(Child child, boolean errors) {
    try {
      byte[] bytes = (errors ? child.errors : child.output).take();
      if (bytes == null) {
        return T;
      }
      return bytes.length == 0 ? NIL : LispString.unibyte(bytes);
    } catch (IOException failure) {
      throw new LispError("file-error", "Reading from process", Failures.reason(failure));
    }
  }

  @Builtin(
      name = "process--give",
      doc = "Queue BYTES as input for CHILD.  Return nil, or the reason why it takes no more.")
  static @Nullable String give(Child child, LispString bytes) {
    byte[] units = new byte[bytes.length()];
    for (int i = 0; i < units.length; i++) {
      units[i] = (byte) bytes.get(i);
    }
    try {
      child.input.send(units);
      return null;
    } catch (IOException failure) {
      return Failures.reason(failure);
    }
  }

  @Builtin(name = "process--end-input", doc = "Close the input of CHILD after what is queued.")
  static void endInput(Child child) {
    child.input.close();
  }

  @Builtin(name = "process--abandon", doc = "Close the pipes of CHILD and drop its unread output.")
  static void abandon(Child child) {
    child.abandon();
  }

  @Builtin(
      name = "process--outcome",
      doc =
          "Return the exit status of CHILD, or minus the signal that ended it, or nil if it runs.")
  static Object outcome(Child child) {
    Long outcome = child.outcome();
    return outcome == null ? NIL : outcome;
  }

  @Builtin(name = "process--pid", doc = "Return the system's number for CHILD.")
  static long pid(Child child) {
    return child.pid();
  }

  @Builtin(
      name = "process--signal-group",
      doc = "Send the signal with NAME and NUMBER to CHILD and to what it has started.")
  static void signalGroup(Child child, String name, int number) {
    child.noteSignal(number);
    try {
      child.signal(name);
    } catch (IOException failure) {
      throw signalError(failure);
    }
  }

  @Builtin(
      name = "process--signal-pid",
      doc =
          """
          Send the signal with NAME and NUMBER to PID.  Return t if that worked.
          CHILD is the child which has that PID, or nil.""")
  static boolean signalPid(long pid, String name, int number, @Nullable Child child) {
    if (child != null) {
      child.noteSignal(number);
    }
    try {
      return (child == null || child.isAlive()) && Kill.send(name, pid);
    } catch (IOException failure) {
      throw signalError(failure);
    }
  }

  private static LispError signalError(IOException failure) {
    return new LispError("file-error", "Sending signal", Failures.reason(failure));
  }

  @Builtin(
      name = "process--await",
      doc = "Wait up to MICROSECONDS of real time for news of a child.  Return t if any came.")
  static boolean await(Children children, long microseconds) {
    return children.awaitNews(Duration.ofNanos(microseconds * 1000));
  }
}
