package dev.wick.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Places, histories, recent files and abbrevs, from one run to the next. */
final class RememberingTest {
  private Path dir;
  private Path state;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    dir = folder.toRealPath();
    state = Files.createDirectories(dir.resolve("wick"));
    Files.writeString(dir.resolve("notes"), "milk\n");
    Files.writeString(dir.resolve("other"), "tea\n");
    Files.writeString(
        dir.resolve("init.el"),
        "(setq abbrev-file-name (expand-file-name \"abbrevs\") savehist-additional-variables '(kill-ring))"
            + "(save-place-mode 1) (savehist-mode 1) (recentf-mode 1) (fido-mode 1)");
  }

  private HeadlessEditor start(String... files) {
    return HeadlessEditor.builder()
        .directory(dir)
        .environment(Map.of("XDG_STATE_HOME", dir.toString()))
        .initFile(dir.resolve("init.el"))
        .arguments(files)
        .start();
  }

  private void installSample(String name) throws IOException {
    try (InputStream sample =
        Objects.requireNonNull(getClass().getResourceAsStream("/stored/" + name + "-1"))) {
      String text = new String(sample.readAllBytes(), StandardCharsets.UTF_8);
      Files.writeString(state.resolve(name), text.replace("/FOLDER", dir.toString()));
    }
  }

  @Test
  void twoEditorsKeepEachOthersPlacesAndFilesPrivately() throws IOException {
    try (HeadlessEditor one = start("notes");
        HeadlessEditor two = start("other")) {
      one.keys("C-f C-f C-x C-c");
      two.keys("C-f C-x C-c");
    }
    try (HeadlessEditor editor = start()) {
      assertThat(editor.keys("M-x").type("recentf-open-files").keys("RET 2").textWithPoint())
          .isEqualTo("mi¦lk\n");
      assertThat(editor.keys("C-x C-f t h e r RET").textWithPoint()).isEqualTo("t¦ea\n");
    }
    assertThat(Files.getPosixFilePermissions(state.resolve("places")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void historiesAndChosenVariablesComeBack() {
    try (HeadlessEditor editor = start("notes")) {
      editor.keys("M-x").type("forward-word").keys("RET C-x h M-w C-x C-c");
    }
    try (HeadlessEditor editor = start("other")) {
      assertThat(editor.keys("M-x M-p RET C-y").text()).isEqualTo("teamilk\n\n");
    }
  }

  @Test
  void version1IsReadAndCannotSetAHook() throws IOException {
    installSample("places");
    installSample("recent");
    installSample("history");
    try (HeadlessEditor editor = start()) {
      editor.eval("(recentf-open-files)");
      assertThat(editor.keys("RET M-x M-p RET").textWithPoint()).isEqualTo("milk¦\n");
      assertThat(editor.exitStatus()).isEmpty();
    }
  }

  @Test
  void aDamagedFileGivesOneMessageAndIsKept() throws IOException {
    String torn = "(wick-places 1\n (\"/a";
    Files.writeString(state.resolve("places"), torn);
    try (HeadlessEditor editor = start("notes", "other")) {
      assertThat(editor.eval("(with-current-buffer \"*Messages*\" (buffer-string))").asString())
          .containsOnlyOnce("places is damaged");
      editor.keys("C-x C-c");
    }
    assertThat(state.resolve("places.damaged")).hasContent(torn);
    assertThat(state.resolve("places")).content().contains("notes");
  }

  @Test
  void anotherProgramsFileIsNeitherRunNorReplaced() throws IOException {
    Files.writeString(state.resolve("history"), "(kill-emacs 3)");
    try (HeadlessEditor editor = start()) {
      assertThat(editor.keys("C-x C-c").exitStatus()).hasValue(0);
    }
    assertThat(state.resolve("history")).hasContent("(kill-emacs 3)");
  }

  @Test
  void abbrevsSavedOnExitAreReadAtTheNextStart() {
    try (HeadlessEditor editor = start("notes")) {
      editor.keys("C-e C-x a g m k RET C-x C-c y");
    }
    try (HeadlessEditor editor = start("other")) {
      assertThat(editor.type("mk").keys("C-x a e").text()).isEqualTo("milktea\n");
    }
  }
}
