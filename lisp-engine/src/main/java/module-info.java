/** Emacs Lisp, without buffers, keys or a terminal. Start at {@link dev.wick.lisp.Lisp}. */
@SuppressWarnings("module") // The modules that see the internals are compiled later.
module dev.wick.lisp {
  requires java.management;
  requires java.scripting;
  requires org.objectweb.asm;
  requires static java.compiler;
  requires static transitive org.jspecify;

  exports dev.wick.lisp;
  exports dev.wick.lisp.annotation to
      dev.wick.keymaps,
      dev.wick.editor;
  exports dev.wick.lisp.assembly to
      dev.wick.editor;
  exports dev.wick.lisp.builtin.format to
      dev.wick.editor;
  exports dev.wick.lisp.builtin.io to
      dev.wick.editor;
  exports dev.wick.lisp.builtin.match to
      dev.wick.editor;
  exports dev.wick.lisp.builtin.string to
      dev.wick.editor;
  exports dev.wick.lisp.eval to
      dev.wick.keymaps,
      dev.wick.editor;
  exports dev.wick.lisp.host to
      dev.wick.editor;
  exports dev.wick.lisp.image to
      dev.wick.editor;
  exports dev.wick.lisp.regex to
      dev.wick.editor;
  exports dev.wick.lisp.syntax to
      dev.wick.keymaps,
      dev.wick.editor;
  exports dev.wick.lisp.value to
      dev.wick.keymaps,
      dev.wick.editor;

  provides javax.script.ScriptEngineFactory with
      dev.wick.lisp.script.ElispEngineFactory;
}
