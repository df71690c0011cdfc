package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LocalValues;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.List;

/**
 * The variables that are local to every buffer. Their first values are fixed here, because the
 * first buffer is made before the Lisp that declares them is loaded.
 */
final class StandardLocals {
  private static final List<String> NIL_AT_FIRST =
      List.of(
          "buffer-file-name",
          "buffer-file-truename",
          "buffer-file-format",
          "buffer-auto-save-file-name",
          "buffer-backed-up",
          "buffer-read-only",
          "buffer-display-time",
          "local-minor-modes",
          "mark-active");

  private final Interpreter lisp;

  StandardLocals(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Sets up a new buffer, which takes its directory from the current one. */
  void install(Buffer buffer) {
    for (String name : NIL_AT_FIRST) {
      set(buffer, name, NIL);
    }
    set(buffer, "default-directory", lisp.value("default-directory"));
    set(buffer, "major-mode", lisp.intern("fundamental-mode"));
    set(buffer, "mode-name", LispString.of("Fundamental"));
    set(buffer, "enable-multibyte-characters", T);
    set(buffer, "buffer-auto-save-file-format", T);
    set(buffer, "buffer-invisibility-spec", T);
    set(buffer, "buffer-saved-size", 0L);
    set(buffer, "buffer-display-count", 0L);
    set(buffer, "buffer-undo-list", Symbol.of(buffer.name().startsWith(" ")));
  }

  /** Gives a new indirect buffer the variables that describe its base buffer's text. */
  void shareWithBase(Buffer buffer) {
    Symbol undoList = lisp.intern("buffer-undo-list");
    buffer.locals().share(undoList, lisp.variables().makeLocal(undoList, buffer.base()));
    set(buffer, "enable-multibyte-characters", Symbol.of(buffer.isMultibyte()));
  }

  /** Lets go of what a dead buffer's variables hold. */
  void release(Buffer buffer) {
    // Relatives of an indirect buffer go on using the cell that it had.
    buffer.locals().share(lisp.intern("buffer-undo-list"), new LocalValues.Cell().pin());
    for (Symbol symbol : buffer.locals().symbols()) {
      lisp.variables().killLocal(symbol, buffer);
    }
    set(buffer, "buffer-file-name", NIL);
    set(buffer, "buffer-file-truename", NIL);
    set(buffer, "buffer-undo-list", NIL);
  }

  private void set(Buffer buffer, String name, Object value) {
    lisp.variables().makeLocal(lisp.intern(name), buffer).pin().set(value);
  }
}
