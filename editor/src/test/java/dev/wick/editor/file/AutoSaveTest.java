package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.SystemDisk;
import dev.wick.editor.headless.Disks;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When auto-saving happens, where it writes, and how it fails. */
final class AutoSaveTest {
  private static final Duration IDLE = Duration.ofSeconds(31);
  private static final String LARGE =
      "(insert (make-string 1100 ?\\n) (make-string 1000000 ?x)) (goto-char 1)";

  private Path dir;
  private Path notes;
  private Path autoSave;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk\n");
    autoSave = dir.resolve("#notes#");
  }

  private HeadlessEditor visit() {
    return Folders.editorIn(dir).arguments("notes").start();
  }

  @Test
  void aLargeDeletionStopsAutomaticAutoSaving() throws IOException {
    Files.writeString(notes, "line\n".repeat(2000));
    try (HeadlessEditor editor = visit()) {
      editor.keys("C-x h C-w").advance(IDLE);

      assertThat(editor.echoArea()).contains("shrunk a lot");
      assertThat(autoSave).doesNotExist();
    }
  }

  @Test
  void aFileNameCanStandInForTheBuffers() {
    try (HeadlessEditor editor = visit()) {
      assertThat(editor.eval("(make-auto-save-file-name \"/srv/b\")").asString())
          .isEqualTo("/srv/#b#");
    }
  }

  @Test
  void theAutoSaveFileCanHaveAFormatOfItsOwn() {
    try (HeadlessEditor editor = visit()) {
      editor.eval(
          """
          (push (list 'loud "Capitals" nil nil
                      (lambda (from to &rest _) (upcase-region from to) to) t nil)
                format-alist)
          (setq auto-save-file-format '(loud))""");
      editor.type("oat ").advance(IDLE);
      assertThat(autoSave).hasContent("OAT MILK\n");

      editor.keys("C-x C-s");
      assertThat(notes).hasContent("oat milk\n");
    }
  }

  @Test
  void theLongestFileNameStillAutoSaves() {
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("n".repeat(255)).start()) {
      editor.type("oat").advance(IDLE);

      assertThat(Path.of(editor.eval("buffer-auto-save-file-name").asString())).hasContent("oat");
    }
  }

  @Test
  void autoSavingIntoTheVisitedFileKeepsItsLineEndsAndRunsNoSaveHook() throws IOException {
    Files.writeString(notes, "milk\r\n");
    try (HeadlessEditor editor = visit()) {
      editor.eval("(setq auto-save-visited-file-name t) (auto-save-mode 1)");
      editor.eval("(add-hook 'before-save-hook (lambda () (insert \"hook \")))");
      editor.type("oat ").advance(IDLE);
      assertThat(Files.readString(notes)).isEqualTo("oat milk\r\n");

      editor.keys("C-x C-s");
      assertThat(Files.readString(notes)).isEqualTo("oat hook milk\r\n");
    }
  }

  @Test
  void visitedModeSavesAfterAPauseButNeverOverAnotherProgramsChange() throws IOException {
    try (HeadlessEditor editor = visit()) {
      editor.eval("(auto-save-visited-mode 1)");
      editor.type("oat ").advance(Duration.ofSeconds(6));
      assertThat(notes).hasContent("oat milk\n");

      editor.type("or soy ");
      Files.writeString(notes, "tea\n");
      editor.advance(Duration.ofSeconds(6));
      assertThat(notes).hasContent("tea\n");
      assertThat(editor.echoArea()).contains("was not saved");
    }
  }

  @Test
  void typingGoesOnWhileALargeSnapshotIsWritten() throws IOException {
    Semaphore gate = new Semaphore(1);
    Disk real = new SystemDisk();
    Disk gated =
        (Disk)
            Proxy.newProxyInstance(
                Disk.class.getClassLoader(),
                new Class<?>[] {Disk.class},
                (proxy, method, arguments) -> {
                  if (Arrays.asList(arguments).contains(autoSave)) {
                    gate.acquire();
                    gate.release();
                  }
                  return method.invoke(real, arguments);
                });
    try (HeadlessEditor editor =
        Disks.using(gated, Folders.editorIn(dir)).arguments("notes").start()) {
      editor.eval(LARGE);
      gate.acquireUninterruptibly();
      editor.type("early ").advance(IDLE).type("late ");
      assertThat(editor.screen()).contains("early late");
      assertThat(autoSave).doesNotExist();

      gate.release();
      editor.eval("(kill-buffer (prog1 (current-buffer) (set-buffer-modified-p nil)))");
      editor.keys("M-x recover-file RET notes RET yes RET");
      assertThat(editor.text()).startsWith("early \n").endsWith("xmilk\n");
    }
  }

  @Test
  void aFailureInTheBackgroundIsReportedAndTriedAgain() throws IOException {
    try (HeadlessEditor editor = visit()) {
      editor.eval(LARGE + " (setq buffer-auto-save-file-name (expand-file-name \"gone/copy\"))");
      editor.type("a").advance(IDLE).eval("(auto-save--finish-all)");
      assertThat(editor.eval("(with-current-buffer \"*Messages*\" (buffer-string))").asString())
          .contains("Auto-saving notes: Saving: No such file or directory");

      Files.createDirectory(dir.resolve("gone"));
      editor.eval("(do-auto-save)");
      assertThat(dir.resolve("gone/copy")).content().startsWith("a\n");
    }
  }
}
