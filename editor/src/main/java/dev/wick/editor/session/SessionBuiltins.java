package dev.wick.editor.session;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.builtin.io.StandardStreams;
import dev.wick.lisp.eval.Halt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What Lisp needs from its process to start, to ask in batch and to end. */
final class SessionBuiltins {
  private SessionBuiltins() {}

  @Builtin(
      name = "startup--environment",
      doc = "Return the environment that Wick was given, as a list of NAME=VALUE strings.")
  static List<String> variables(Environment environment) {
    List<String> entries = new ArrayList<>();
    for (Map.Entry<String, String> variable : environment.variables().entrySet()) {
      entries.add(variable.getKey() + "=" + variable.getValue());
    }
    return entries;
  }

  @Builtin(
      name = "environment--find",
      doc = "Return the first of ENTRIES that is NAME or starts with NAME=, or nil.")
  static Object findVariable(LispString name, Object entries) {
    for (Object entry : Lists.toArray(entries)) {
      if (entry instanceof LispString text
          && text.length() >= name.length()
          && (text.length() == name.length() || text.get(name.length()) == '=')
          && text.plainSubstring(0, name.length()).toString().equals(name.toString())) {
        return entry;
      }
    }
    return NIL;
  }

  @Builtin(
      name = "startup--halt",
      doc = "End the editor with exit status STATUS, running no more Lisp.")
  static void halt(int status) {
    throw new Halt(status);
  }

  @Builtin(name = "emacs-pid", doc = "Return the process ID of Wick.")
  static long pid() {
    return ProcessHandle.current().pid();
  }

  @Builtin(
      name = "stdio--read-line",
      doc = "Print PROMPT, and return the next line of standard input without its end.")
  static LispString readLine(Interpreter lisp, String prompt) {
    return new StandardStreams(lisp).readLine(prompt);
  }
}
