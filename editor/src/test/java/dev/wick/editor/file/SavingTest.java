package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
  private Path dir;
  private Path notes;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk\n");
  }

  private HeadlessEditor visit(String name) {
    return Folders.editorIn(dir).arguments(name).start();
  }

  @Test
  void onlyTheFirstSaveMakesABackup() throws IOException {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ").keys("C-x C-s").type("or soy ").keys("C-x C-s");
      assertThat(editor.echoArea()).startsWith("Wrote ");

      assertThat(editor.keys("C-x C-s").echoArea()).isEqualTo("(No changes need to be saved)");
    }
    assertThat(notes).hasContent("oat or soy milk\n");
    assertThat(dir.resolve("notes~")).hasContent("milk\n");
    assertThat(Folders.names(dir)).containsExactly("notes", "notes~");
  }

  @Test
  void theOfferToSaveShowsTheChangesOnRequestAndAsksAgain() throws IOException {
    Path scratch = Files.createDirectory(dir.resolve("scratch"));
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ").keys("C-x s d");
      assertThat(editor.screen()).contains("\n-milk\n+oat milk\n", "Save file");

      assertThat(editor.keys("y").screen()).doesNotContain("-milk");
    }
    assertThat(notes).hasContent("oat milk\n");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void changesShowEvenIfTheFileIsPackedOrItsEncodingCannotHoldThem() throws IOException {
    Path scratch = Files.createDirectory(dir.resolve("scratch"));
    try (HeadlessEditor editor = visit("notes.gz")) {
      editor.type("milk\n").keys("C-x RET f latin-1 RET C-x C-s").type("漢\n").keys("C-x s d");

      assertThat(editor.screen()).contains("\n milk\n+漢\n", "Save file");
    }
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void savingThroughASymlinkChangesTheTargetAndKeepsTheLink() throws IOException {
    Path link = Files.createSymbolicLink(dir.resolve("link"), notes.getFileName());
    try (HeadlessEditor editor = visit("link")) {
      editor.type("oat ").keys("C-x C-s");
    }
    assertThat(link).isSymbolicLink();
    assertThat(notes).hasContent("oat milk\n");
  }

  @Test
  void aSaveRenamesANewFileWithTheSameModeIntoPlace() throws IOException {
    Files.setAttribute(notes, "unix:mode", 04750);
    long before = Folders.inode(notes);
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ").keys("C-x C-s");
    }
    assertThat(Folders.inode(notes)).isNotEqualTo(before);
    assertThat(Folders.mode(notes)).isEqualTo(04750);
  }

  @Test
  void aFileUnderTheTemporaryFolderIsWrittenInPlaceWithoutABackup() throws IOException {
    Path scratch = Files.createDirectory(dir.resolve("scratch"));
    Path table = Files.writeString(scratch.resolve("crontab"), "daily\n");
    try (InputStream held = Files.newInputStream(table);
        HeadlessEditor editor = visit("scratch/crontab")) {
      editor.type("@").keys("C-x C-s");

      assertThat(held).hasContent("@daily\n");
    }
    assertThat(Folders.names(scratch)).containsExactly("crontab");
  }

  @Test
  void backupsAndAutoSavesArePrivateAndIgnorePlantedLinks() throws IOException {
    Files.setAttribute(notes, "unix:mode", 0600);
    Path bystander = Files.writeString(dir.resolve("bystander"), "untouched");
    Path backup = Files.createSymbolicLink(dir.resolve("notes~"), bystander);
    Path autoSave = Files.createSymbolicLink(dir.resolve("#notes#"), bystander);
    try (HeadlessEditor editor = visit("notes")) {
      editor.eval("(setq backup-by-copying t)");
      editor.type("oat ").eval("(do-auto-save)");
      assertThat(autoSave).hasContent("oat milk\n");
      assertThat(Folders.mode(autoSave)).isEqualTo(0600);

      editor.keys("C-x C-s");
    }
    assertThat(backup).hasContent("milk\n");
    assertThat(Folders.mode(backup)).isEqualTo(0600);
    assertThat(bystander).hasContent("untouched");
  }

  @Test
  void idleTimeAutoSavesAndSavingDeletesTheAutoSaveFile() {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ").advance(Duration.ofSeconds(29));
      assertThat(dir.resolve("#notes#")).doesNotExist();

      editor.advance(Duration.ofSeconds(2));
      assertThat(dir.resolve("#notes#")).hasContent("oat milk\n");
      assertThat(notes).hasContent("milk\n");

      editor.keys("C-x C-s");
      assertThat(dir.resolve("#notes#")).doesNotExist();
    }
  }

  @Test
  void savingOverAnotherProgramsChangeAsksFirst() throws IOException {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ");
      Files.writeString(notes, "their change\n");

      editor.keys("C-x C-s").type("no\n");
      assertThat(notes).hasContent("their change\n");

      editor.keys("C-x C-s").type("yes\n");
      assertThat(notes).hasContent("oat milk\n");
    }
  }

  @Test
  void findFileOpensANewFileAndWriteFileSavesItElsewhere() {
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.keys("C-x C-f").type("draft\n");
      assertThat(editor.echoArea()).isEqualTo("(New file)");

      editor.type("words").keys("C-x C-w").type("final\n");
      assertThat(editor.eval("(buffer-name)").asString()).isEqualTo("final");
    }
    assertThat(dir.resolve("final")).hasContent("words");
    assertThat(dir.resolve("draft")).doesNotExist();
  }

  @Test
  void aFileThatCannotBeReadGivesOneLineAndNoBuffer() {
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.keys("C-x C-f").type("notes/below\n");

      assertThat(editor.echoArea())
          .isEqualTo("Opening input file: Not a directory, " + notes + "/below");
      assertThat(editor.eval("(get-buffer \"below\")")).hasToString("nil");
    }
  }

  @Test
  void leavingAsksAboutEachUnsavedBuffer() {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("oat ").keys("C-x C-c n");
      assertThat(editor.echoArea()).startsWith("Modified buffers exist; exit anyway?");

      editor.type("no\n");
      assertThat(editor.exitStatus()).isEmpty();

      editor.keys("C-x C-c y");
      assertThat(editor.exitStatus()).hasValue(0);
    }
    assertThat(notes).hasContent("oat milk\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {0777, 0750, 0700})
  void newFilesAndFoldersGetTheDefaultModesWhateverTheUmask(int allowed) throws IOException {
    try (HeadlessEditor editor = visit("fresh")) {
      editor.eval("(set-default-file-modes " + allowed + ") (make-directory \"folder\")");
      editor.type("x").keys("C-x C-s");
    }
    assertThat(Folders.mode(dir.resolve("fresh"))).isEqualTo(allowed & 0666);
    assertThat(Folders.mode(dir.resolve("folder")) & 0777).isEqualTo(allowed);
  }
}
