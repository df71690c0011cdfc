package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiredTest {
  private Path dir;
  private Path box;

  @BeforeEach
  void makeFolder(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    box = Files.createDirectory(dir.resolve("box"));
    Files.createDirectory(dir.resolve("scratch"));
  }

  private HeadlessEditor openBox() {
    return Folders.editorIn(dir).size(160, 24).arguments("box").start();
  }

  @Test
  void aFolderOnTheCommandLineIsListedAndItsFilesCanBeVisited() throws IOException {
    Files.writeString(box.resolve("notes"), "milk\n");
    try (HeadlessEditor editor = openBox()) {
      assertThat(editor.screen()).contains("Dired by name");
      assertThat(editor.keys("RET").text()).isEqualTo("milk\n");
      assertThat(editor.keys("C-x C-j").textWithPoint()).contains("¦notes");
      assertThat(editor.keys("^").textWithPoint()).contains("¦box");
    }
  }

  @Test
  void awkwardNamesAreCopiedAndDeletedAsThemselves() throws IOException {
    List<String> names = List.of(" a b ", "two\nlines", "two\\nlines", "a -> b", "-rf", "~", "*");
    for (String name : names) {
      Files.writeString(box.resolve(name), name);
    }
    Files.createSymbolicLink(box.resolve("link"), Path.of("no\nwhere"));
    Path copies = Files.createDirectory(dir.resolve("copies"));
    try (HeadlessEditor editor = openBox()) {
      editor.keys("t C").type("../copies").keys("RET D").type("yes").keys("RET");
    }
    assertThat(box).isEmptyDirectory();
    assertThat(copies.resolve("link")).isSymbolicLink();
    for (String name : names) {
      assertThat(Files.readString(copies.resolve(name))).isEqualTo(name);
    }
  }

  @Test
  void aNameThatIsNotUtf8CanBeRenamed() throws IOException {
    try (HeadlessEditor editor = openBox()) {
      editor.eval("(call-process \"sh\" nil nil nil \"-c\" \"echo x > $(printf 'a\\\\351')\")");
      assertThat(editor.keys("g M-> p").screen()).contains("a\\351");
      editor.keys("R").type("plain").keys("RET");
    }
    assertThat(Folders.names(box)).containsExactly("plain");
  }

  @Test
  void aFolderWithFilesIsDeletedOnlyAfterASecondYes() throws IOException {
    Path inner = Files.writeString(Files.createDirectory(box.resolve("sub")).resolve("a"), "a");
    try (HeadlessEditor editor = openBox()) {
      assertThat(editor.keys("d x").type("yes").keys("RET").screen()).contains("Recursively");
      editor.type("no").keys("RET");
      assertThat(inner).exists();

      editor.keys("x").type("yes").keys("RET").type("yes").keys("RET");
      assertThat(editor.text()).doesNotContain(" sub");
    }
    assertThat(box).isEmptyDirectory();
  }

  @Test
  void renamingAsksBeforeOverwritingAndTheBufferFollows() throws IOException {
    Files.writeString(box.resolve("a"), "first");
    Path other = Files.writeString(box.resolve("b"), "second");
    try (HeadlessEditor editor = openBox()) {
      editor.keys("RET C-x C-j R b RET n");
      assertThat(other).hasContent("second");

      editor.keys("R c RET RET").type("the ").keys("C-x C-s");
    }
    assertThat(box.resolve("a")).doesNotExist();
    assertThat(box.resolve("c")).hasContent("the first");
  }

  @Test
  void aFailedDeletionIsReportedAndTheRestStillHappen() throws IOException {
    Files.writeString(Files.createDirectory(box.resolve("a")).resolve("inner"), "");
    Files.writeString(box.resolve("b"), "");
    try (HeadlessEditor editor = openBox()) {
      editor.eval("(setq dired-recursive-deletes nil)");
      editor.keys("t D").type("yes").keys("RET");
      assertThat(editor.echoArea()).contains("failed for 1 of 2 files", "not empty");
    }
    assertThat(Folders.names(box)).containsExactly("a");
  }

  @Test
  void unpackingAnArchiveLeavesExistingFilesAlone() throws IOException {
    Path notes = Files.writeString(box.resolve("notes"), "old");
    try (HeadlessEditor editor = openBox()) {
      editor.eval("(call-process \"tar\" nil nil nil \"-czf\" \"pack.tgz\" \"notes\")");
      Files.writeString(notes, "new");
      assertThat(editor.keys("g n Z y").screen()).contains("Compress failed");
    }
    assertThat(notes).hasContent("new");
  }

  @Test
  void aNewFolderAndAMarkedOneHaveFacesOfTheirOwn() {
    try (HeadlessEditor editor = openBox()) {
      editor.keys("+").type("sub").keys("RET (");
      assertThat(editor.screen()).contains("\n  sub").doesNotContain("drwx");
      int row = editor.cursor().row();
      var folder = editor.faceAt(row, 2);
      assertThat(folder).isNotEqualTo(editor.faceAt(row, 1));
      assertThat(editor.keys("m").faceAt(row, 2)).isNotEqualTo(folder);
    }
  }

  @Test
  void addedLinesShareTheColumnsOfTheOthers() throws IOException {
    Files.writeString(box.resolve("small"), "x");
    Files.writeString(box.resolve("wide"), "x".repeat(100_000));
    Files.writeString(dir.resolve("wider"), "x".repeat(10_000_000));
    try (HeadlessEditor editor = openBox()) {
      editor.keys("C copy RET + folder RET");
      editor.eval("(progn (copy-file \"../wider\" \"wider\") (dired-add-file \"wider\"))");

      List<String> files = editor.text().lines().skip(2).toList();
      assertThat(files).hasSize(7);
      assertThat(files.stream().map(line -> line.lastIndexOf(' ')).distinct()).hasSize(1);
      assertThat(editor.keys("(").screen()).contains("\n  wider\n", "\n  small\n", "\nC copy\n");
    }
  }

  @Test
  void packedAndRenamedFilesKeepTheirPlacesAndMarks() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(box.resolve(name), name);
    }
    try (HeadlessEditor editor = openBox()) {
      editor.keys("( n m m Z y");
      assertThat(editor.screen()).contains("\n  a\n* b.gz\n* c.gz\n");

      editor.keys("U M-> p m p p p R d RET");
      assertThat(editor.screen()).contains("\n  a\n  b.gz\n* d\n");
      assertThat(editor.textWithPoint()).contains("¦a");
    }
  }
}
