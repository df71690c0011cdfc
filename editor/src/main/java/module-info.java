/** The editor. Java code drives it through {@link dev.wick.editor.headless.HeadlessEditor}. */
module dev.wick.editor {
  requires transitive dev.wick.lisp;
  requires dev.wick.keymaps;
  requires com.github.albfernandez.juniversalchardet;
  requires com.googlecode.lanterna;
  requires jdk.unsupported;
  requires static java.compiler;

  exports dev.wick.editor.headless;

  uses dev.wick.editor.session.Guest.Starter;

  provides dev.wick.editor.session.Guest.Starter with
      dev.wick.editor.guest.Guests;
}
