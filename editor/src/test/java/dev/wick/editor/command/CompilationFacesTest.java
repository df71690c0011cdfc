package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilationFacesTest {
  @Test
  void aReportIsHighlightedByHowGraveItIs(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("log"), "a.c:22:33: bad\nb.c:1: warning: odd\nnoise\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      showOutputOf(editor, "(compile \"cat log\")");

      assertThat(faceOf(editor, "a.c")).isEqualTo("compilation-error");
      assertThat(faceOf(editor, "22")).isEqualTo("compilation-line-number");
      assertThat(faceOf(editor, "33")).isEqualTo("compilation-column-number");
      assertThat(faceOf(editor, "b.c")).isEqualTo("compilation-warning");
      assertThat(faceOf(editor, "noise")).isEqualTo("nil");
      assertThat(faceOf(editor, "finished")).isEqualTo("compilation-info");
    }
  }

  @Test
  void theModeLineTellsHowTheCommandEnded() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      showOutputOf(editor, "(compile \"exit 3\")");

      assertThat(editor.screen()).contains("(Compilation:exit [3])");
    }
  }

  @Test
  void grepHighlightsFilesAndMatches(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "green tea\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      showOutputOf(editor, "(grep (concat grep-command \"t.a .\"))");

      assertThat(editor.text()).contains("\n./a.txt:1:green tea\n");
      assertThat(faceOf(editor, "a.txt")).isEqualTo("compilation-info");
      assertThat(faceOf(editor, "green")).isEqualTo("nil");
      assertThat(faceOf(editor, "tea")).isEqualTo("match");
    }
  }

  @Test
  void aVisitHighlightsTheGivenRegexpUntilTheNextCommand(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "green tea\n");
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).start()) {
      showOutputOf(editor, "(compilation-start \"echo a.txt:1:\" nil nil \"t.a\")");

      assertThat(faceOf(editor.keys("C-x `"), "tea")).isEqualTo("next-error");
      assertThat(faceOf(editor.keys("C-f"), "tea")).isEqualTo("nil");
    }
  }

  private static void showOutputOf(HeadlessEditor editor, String form) {
    editor.eval(
        """
        (let (done)
          (add-hook 'compilation-finish-functions (lambda (buffer _) (setq done buffer)))
          %s
          (while (not done) (accept-process-output))
          (pop-to-buffer done))"""
            .formatted(form));
  }

  private static String faceOf(HeadlessEditor editor, String text) {
    return editor
        .eval(
            """
            (let ((at (1+ (string-search "%s" (buffer-string)))))
              (or (get-char-property at 'face) (get-char-property at 'font-lock-face)))"""
                .formatted(text))
        .toString();
  }
}
