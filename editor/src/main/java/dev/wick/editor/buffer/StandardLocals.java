package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The variables that are local to every buffer, and their first values there. */
final class StandardLocals {
  private static final List<String> NAMES =
      List.of(
          "buffer-file-name",
          "default-directory",
          "buffer-backed-up",
          "buffer-saved-size",
          "buffer-auto-save-file-name",
          "buffer-read-only",
          "major-mode",
          "local-minor-modes",
          "mode-name",
          "mark-active",
          "enable-multibyte-characters",
          "buffer-file-format",
          "buffer-auto-save-file-format",
          "buffer-file-truename",
          "buffer-invisibility-spec",
          "buffer-display-count",
          "buffer-display-time",
          "buffer-undo-list");

  private final Interpreter lisp;
  private final List<Symbol> symbols = new ArrayList<>();

  StandardLocals(Interpreter lisp) {
    this.lisp = lisp;
    for (String name : NAMES) {
      symbols.add(lisp.intern(name));
    }
  }

  /** Sets up a new buffer, which takes its directory from the current one. */
  void install(Buffer buffer) {
    for (Symbol symbol : symbols) {
      lisp.variables().makeLocal(symbol, buffer).pin();
    }
    set(buffer, "default-directory", lisp.value("default-directory"));
    set(buffer, "major-mode", lisp.intern("fundamental-mode"));
    set(buffer, "enable-multibyte-characters", T);
    set(buffer, "buffer-read-only", NIL);
    set(buffer, "buffer-undo-list", Symbol.of(buffer.name().startsWith(" ")));
  }

  /** Lets go of what a dead buffer's variables hold. */
  void release(Buffer buffer) {
    for (Symbol symbol : buffer.locals().symbols()) {
      lisp.variables().killLocal(symbol, buffer);
    }
    set(buffer, "buffer-file-name", NIL);
    set(buffer, "buffer-file-truename", NIL);
    set(buffer, "buffer-undo-list", NIL);
  }

  private void set(Buffer buffer, String name, Object value) {
    lisp.variables().makeLocal(lisp.intern(name), buffer).set(value);
  }
}
