package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VisitingTest {
  private Path dir;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    Files.writeString(dir.resolve("notes"), "café\n");
  }

  @Test
  void aLargeFileCanBeRefusedOrVisitedLiterally() {
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(setq large-file-warning-threshold 5)");

      editor.keys("C-x C-f").type("notes").keys("RET");
      assertThat(editor.screen()).contains("File notes is large");
      assertThat(editor.keys("n").echoArea()).isEqualTo("Aborted");

      editor.keys("C-x C-f").type("notes").keys("RET l");
      assertThat(editor.screen()).contains("caf\\303\\251");
    }
  }

  @Test
  void replacingAListingWithItsOwnFolderKeepsIt() throws IOException {
    Files.createDirectory(dir.resolve("scratch"));
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments(".").start()) {
      editor.eval("(find-alternate-file default-directory)");

      assertThat(editor.text()).contains("notes");
    }
  }

  @Test
  void anIndirectBufferRefusesAnotherFileAndLeavesItsBaseUnsaved() {
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("notes").start()) {
      editor.type("my ").keys("C-x 4 c C-x C-w").type("other").keys("RET");

      assertThat(editor.echoArea()).isEqualTo("An indirect buffer cannot visit a file");
    }
    assertThat(dir.resolve("notes")).usingCharset(StandardCharsets.UTF_8).hasContent("café\n");
  }

  @Test
  void makingAnEmptyFileAsksBeforeEmptyingOne() {
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.keys("M-x make-empty-file RET notes RET n");
      assertThat(dir.resolve("notes")).isNotEmptyFile();

      editor.keys("M-x make-empty-file RET notes RET y");
      assertThat(dir.resolve("notes")).isEmptyFile();
    }
  }

  @Test
  void aWriteHookThatSwitchesBuffersDoesNotDivertTheSave() throws IOException {
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("notes").start()) {
      editor.eval(
          "(add-hook 'write-file-functions (lambda () (set-buffer (find-file-noselect \"other\")) nil))");
      editor.type("my ").keys("C-x C-s");
    }
    assertThat(Files.readString(dir.resolve("notes"))).isEqualTo("my café\n");
    assertThat(dir.resolve("other")).doesNotExist();
  }

  @Test
  void killingAModifiedBufferAsksFirst() {
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("notes").start()) {
      editor.type("my ").keys("C-x k RET").type("no").keys("RET");
      assertThat(editor.text()).isEqualTo("my café\n");

      editor.keys("C-x k RET").type("yes").keys("RET");
      assertThat(editor.text()).doesNotContain("café");
    }
  }

  @Test
  void neitherAFileNorItsFolderCanRunCode() throws IOException {
    String code = "(write-region \"\" nil \"ran\")";
    Files.writeString(
        dir.resolve(".dir-locals.el"),
        "((nil (eval . " + code + ") (find-file-hook (lambda () " + code + ")) (tab-width . 2)))");
    Files.writeString(dir.resolve("notes"), "-*- eval: " + code + "; fill-column: 9 -*-\n");
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("notes").start()) {
      editor.eval("(message \"%S\" file-local-variables-alist)");

      assertThat(editor.echoArea()).isEqualTo("((tab-width . 2) (fill-column . 9))");
    }
    assertThat(dir.resolve("ran")).doesNotExist();
  }

  @Test
  void trimVersionsWithoutAskingDeletesSurplusBackupsOnSaving() throws IOException {
    writeFiveBackups();
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("notes").start()) {
      editor.eval("(setq trim-versions-without-asking t)");
      editor.type("my ").keys("C-x C-s");
    }
    assertThat(Folders.names(dir))
        .containsExactly("notes", "notes.~1~", "notes.~2~", "notes.~5~", "notes.~6~");
  }

  @Test
  void trimmingAFolderKeepsAsManyNewBackupsAsDiredKeptVersionsSays() throws IOException {
    writeFiveBackups();
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(setq dired-kept-versions 1 temporary-file-directory default-directory)");
      editor.keys("C-x d RET . x").type("yes").keys("RET");
    }
    assertThat(Folders.names(dir)).containsExactly("notes", "notes.~1~", "notes.~2~", "notes.~5~");
  }

  private void writeFiveBackups() throws IOException {
    for (int version = 1; version <= 5; version++) {
      Files.writeString(dir.resolve("notes.~" + version + "~"), "old");
    }
  }
}
