package dev.wick.editor;

import dev.wick.editor.headless.HeadlessEditor;
import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.editor.terminal.TerminalRehearsal;
import dev.wick.lisp.host.Environment;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Goes through what a real start does, so that the JVM running it can save the classes that it
 * loaded. The launcher hands that archive to later JVMs, which then skip parsing and verifying
 * them.
 */
public final class Rehearsal {
  private static final List<String> OWN_CLASSES = List.of("dev/wick/", "org/objectweb/asm/");

  private static final String HOT_CODE =
      """
      (let ((total 1))
        (dotimes (i 5000)
          (setq total (% (* total (expt 7 30)) (+ i (length (format "%s" (float i)))))))
        (re-search-backward "\\\\w+" nil t))
      """;

  private Rehearsal() {}

  /** Takes no arguments, and leaves nothing behind. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    edit();
    TerminalRehearsal.run();
    runBatch();
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      loadOwnClasses(jar);
    }
  }

  private static void edit() {
    try (HeadlessEditor editor = HeadlessEditor.builder().arguments("notes.el").start()) {
      editor.type("(déjà vu)\n").keys("C-p C-x C-s");
      editor.eval("(revert-buffer t t) (goto-char (point-max))");
      editor.eval(HOT_CODE);
    }
  }

  private static void runBatch() {
    Environment quiet = Environment.isolated();
    Environment environment =
        new Environment(
            System.getenv(),
            quiet.directory(),
            quiet.clock(),
            quiet.in(),
            quiet.out(),
            quiet.err());
    new Editor(environment, FrontEnd.batch(environment.clock()))
        .run(List.of("-Q", "--batch", "--eval", "(print (float-time))"));
  }

  private static void loadOwnClasses(String jar) throws IOException, ClassNotFoundException {
    try (JarFile archive = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(archive.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class") && OWN_CLASSES.stream().anyMatch(name::startsWith)) {
          load(name.substring(0, name.length() - ".class".length()).replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) throws ClassNotFoundException {
    Class.forName(name, false, Rehearsal.class.getClassLoader());
  }
}
