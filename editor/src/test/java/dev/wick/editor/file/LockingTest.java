package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockingTest {
  private Path dir;
  private Path notes;
  private Path lock;

  @BeforeEach
  void writeNotes(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk");
    lock = dir.resolve(".#notes");
  }

  private HeadlessEditor visit(String name) {
    return Folders.editorIn(dir).arguments(name).start();
  }

  @Test
  void typingLocksTheFileUntilItIsUndoneOrTheEditorCloses() throws IOException {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("x");
      assertThat(Files.readSymbolicLink(lock).toString())
          .matches(".*@.+\\." + ProcessHandle.current().pid());
      editor.keys("C-/");
      assertThat(Folders.names(dir)).containsExactly("notes");
      editor.type("y");
      assertThat(lock).isSymbolicLink();
    }
    assertThat(Folders.names(dir)).containsExactly("notes");
  }

  @ParameterizedTest
  @CsvSource({"s, xmilk, t", "p, xmilk, \"ada\"", "q, milk, \"ada\""})
  void anotherUsersLockIsStolenPassedOrObeyed(String answer, String text, String owner)
      throws IOException {
    Files.createSymbolicLink(lock, Path.of("ada@far.invalid.42:1700000000"));
    try (HeadlessEditor editor = visit("notes")) {
      assertThat(editor.type("x").screen()).contains("notes locked by ada@far.invalid (pid 42)");

      assertThat(editor.type(answer).text()).isEqualTo(text);
      assertThat(editor.eval("(file-locked-p \"notes\")")).hasToString(owner);
    }
  }

  @Test
  void closingInTheMiddleOfAQuestionDropsTheLock() throws IOException {
    try (HeadlessEditor editor = visit("notes")) {
      editor.type("x").keys("C-x C-c");
      assertThat(lock).isSymbolicLink();
    }
    assertThat(Folders.names(dir)).containsExactly("notes");
  }

  @Test
  void aLockThatCannotBeMadeStopsNeitherTypingNorSaving() {
    String name = "n".repeat(255);
    try (HeadlessEditor editor = visit(name)) {
      editor.type("oat").keys("C-x C-s");
    }
    assertThat(dir.resolve(name)).hasContent("oat");
  }

  @ParameterizedTest
  @CsvSource({"y, xmilk", "n, milk", "r, oat milk"})
  void theFirstEditAsksIfTheFileHasChanged(String answer, String text) throws IOException {
    try (HeadlessEditor editor = visit("notes")) {
      Files.writeString(notes, "oat milk");
      assertThat(editor.type("x").screen()).contains("notes changed on disk");

      assertThat(editor.type(answer).text()).isEqualTo(text);
      assertThat(Files.isSymbolicLink(lock)).isEqualTo(answer.equals("y"));
    }
  }
}
