package dev.wick.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectoriesTest {
  private HeadlessEditor editor;

  @BeforeEach
  void makeTreeWithALinkCycle(@TempDir Path folder) throws IOException {
    Path inner = Files.createDirectories(folder.resolve("top/sub"));
    Files.createDirectory(folder.resolve("scratch"));
    Files.createFile(folder.resolve("top/z.c"));
    Files.createFile(inner.resolve("a.c"));
    Files.createSymbolicLink(inner.resolve("up"), Path.of(".."));
    Files.createSymbolicLink(folder.resolve("top/via"), Path.of("sub"));
    editor = Folders.editorIn(folder.toRealPath()).start();
  }

  @AfterEach
  void closeEditor() {
    editor.close();
  }

  private String shown(String form) {
    editor.eval("(progn (erase-buffer) (insert (format \"%s\" " + form + ")))");
    return editor.text();
  }

  @ParameterizedTest
  @CsvSource({
    "'', (./sub ./sub/a.c ./sub/up ./via ./via/a.c ./via/up ./z.c)",
    "nil \"^a\", (./sub/a.c ./via/a.c)",
    "nil nil nil t, (./sub/a.c ./via/a.c ./z.c)",
    "nil nil nil 1 0, (./sub ./via)",
    "nil nil nil nil 0, (./sub ./via ./z.c)",
    "nil nil nil t nil t, (./sub/a.c ./sub/up ./via ./z.c)"
  })
  void aTreeIsListedWithEachFolderBeforeItsContents(String arguments, String names) {
    assertThat(shown("(directory-files-recur \"top\" " + arguments + ")")).isEqualTo(names);
  }

  @Test
  void aTreeCanBeListedByAbsoluteNames() {
    assertThat(shown("(car (directory-files-recur \"top/\" t \"^z\"))"))
        .isEqualTo(shown("(expand-file-name \"top/z.c\")"));
  }

  @ParameterizedTest
  @CsvSource({"t, (z.c)", ":folders, (. .. sub via)"})
  void theFifthArgumentChoosesFilesOrFolders(String kind, String names) {
    assertThat(shown("(directory-files \"top\" nil nil nil " + kind + ")")).isEqualTo(names);
  }

  @Test
  void aMatchCalledTildeIsNotTheHomeFolder() {
    editor.eval("(make-directory \"./~\")");

    assertThat(shown("(car (file-expand-wildcards \"?\" t))"))
        .isEqualTo(shown("(concat (expand-file-name \"./\") \"~\")"));
  }

  @Test
  void aNameSplitsIntoItsComponents() {
    assertThat(shown("(prin1-to-string (mapcar #'file-name-split '(\"/a/b\" \"a//b/\")))"))
        .isEqualTo("((\"\" \"a\" \"b\") (\"a\" \"b\" \"\"))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "$HOME", "-l", "\\u00e9", "\\u00e9\\351"})
  void anAwkwardNameIsMadeFoundAndListed(String name) {
    editor.eval("(setq name \"" + name + "\")");
    editor.eval("(make-directory (concat \"odd/\" name) t)");

    String listed = "(with-temp-buffer (insert-directory \"odd/*\" \"-d\" t) (buffer-string))";
    assertThat(shown("(equal " + listed + " (concat name \"\\n\"))")).isEqualTo("t");
    assertThat(shown("(equal (directory-files-recur \"odd\") (list (concat \"./\" name)))"))
        .isEqualTo("t");
  }

  @Test
  void theListingKeyShowsAFolderAndGRefreshesIt() {
    editor.keys("C-u C-x C-d").type("top").keys("RET");
    assertThat(editor.screen()).contains("total used in directory", "available", "via -> sub");

    editor.eval("(rename-file \"top/z.c\" \"top/renamed\")");
    assertThat(editor.keys("C-x o g").text()).contains("renamed").doesNotContain("z.c");
  }
}
