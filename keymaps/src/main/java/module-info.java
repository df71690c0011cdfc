/** Key events, {@code kbd} notation and keymap lookup, for the editor alone. */
@SuppressWarnings({
  "module", "exports"
}) // The editor is compiled later, and sees the engine's types.
module dev.wick.keymaps {
  requires dev.wick.lisp;
  requires static java.compiler;

  exports dev.wick.keymaps to
      dev.wick.editor;
}
