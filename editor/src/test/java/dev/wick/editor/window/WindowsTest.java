package dev.wick.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().start();

  @AfterEach
  void close() {
    editor.close();
  }

  private String value(String form) {
    return editor.eval(form).toString();
  }

  @Test
  void shiftedArrowsSelectTheWindowInTheirDirection() {
    editor.eval("(windmove-default-keybindings)");
    editor.keys("C-x 3 S-<right> C-x 2 S-<down>");
    assertThat(value("(window-edges)")).isEqualTo("(40 12 80 23)");

    assertThat(editor.keys("S-<right>").echoArea()).startsWith("No window right");
    editor.keys("S-<left>");
    assertThat(value("(window-edges)")).isEqualTo("(0 0 40 23)");
  }

  @Test
  void aWindowScrolledSidewaysStaysSoWhenPointMoves() {
    editor.keys("C-x b wide RET").type("0123456789abcdef").keys("C-u 1 0 C-x < C-b");
    assertThat(editor.screen()).contains("bcdef").doesNotContain("0123");

    assertThat(editor.keys("C-x >").screen()).contains("0123456789abcdef");
  }

  @Test
  void theBufferListSavesAndKillsWhatIsMarkedAndVisitsTheRest(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "milk\n");
    editor.keys("C-x b spare RET C-x C-f").type(file.toString()).keys("RET").type("oat ");

    assertThat(editor.keys("C-x C-b").screen()).contains("Size", ". * notes.txt");
    assertThat(editor.keys("C-x o s d").screen()).contains("S notes.txt", "D   spare");
    editor.keys("x");

    assertThat(file).hasContent("oat milk\n");
    assertThat(editor.text()).doesNotContain("spare");
    assertThat(editor.keys("M-< RET").text()).isEqualTo("oat milk\n");
  }

  @Test
  void marksInTheBufferListOutliveSortingButNotRefreshing() {
    editor.keys("C-x b zebra RET C-x b apple RET M-x buffer-menu RET d m M-< C-u 3 S");
    assertThat(editor.text()).containsSubsequence("D   apple", ">   zebra");
    assertThat(editor.keys("C-u 3 S").text()).containsSubsequence(">   zebra", "D   apple");

    assertThat(editor.keys("x").text()).contains("zebra").doesNotContain("apple");
    assertThat(editor.keys("M-< d g").text()).contains("    zebra");
  }

  @Test
  void ibufferCanShowANamedListInASmallWindowWithoutSelectingIt() {
    editor.eval("(ibuffer t \"*Mine*\" nil t t)");

    assertThat(value("(buffer-name (window-buffer))")).contains("*scratch*");
    assertThat(value("(< (window-height (get-buffer-window \"*Mine*\")) 8)")).isEqualTo("t");
  }

  @Test
  void hooksHearOfEachChangeOnceAndAFailingOneDoesNotStopTheScreen() {
    editor.eval(
        """
        (progn (defvar heard nil)
               (add-hook 'window-configuration-change-hook (lambda () (push 'layout heard)))
               (add-hook 'window-selection-change-functions (lambda (_) (push 'selection heard)))
               (add-hook 'window-size-change-functions (lambda (_) (error "Broken"))))""");

    assertThat(editor.keys("C-x 2").echoArea()).contains("Broken");
    editor.keys("a").keys("C-x o").keys("b").keys("C-x 1");

    assertThat(value("(reverse heard)")).isEqualTo("(layout selection layout)");
  }

  @Test
  void scrollFunctionsGetTheNewStart() {
    editor.eval(
        """
        (progn (defvar start nil)
               (insert (make-string 99 ?\\n))
               (goto-char 1)
               (add-hook 'window-scroll-functions (lambda (_ new) (setq start new)) nil t))""");
    editor.keys("C-v");

    assertThat(value("(list (> start 1) (= start (window-start)))")).isEqualTo("(t t)");
  }
}
