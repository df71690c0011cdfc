package dev.wick.editor.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemesTest {
  private Path folder;
  private HeadlessEditor editor;

  @BeforeEach
  void start(@TempDir Path temporary) {
    folder = temporary;
    editor = HeadlessEditor.builder().directory(folder).size(70, 10).start();
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void aThemeFillsTheScreenUntilItIsDisabled() {
    editor.keys("M-x load-theme RET wick-light RET");
    assertThat(editor.faceAt(6, 69).background()).isEqualTo("#fcf9f2");
    assertThat(editor.faceAt(9, 69).background()).isEqualTo("#fcf9f2");
    assertThat(editor.eval("(symbol-name (frame-parameter nil 'background-mode))").asString())
        .isEqualTo("light");

    editor.keys("M-x disable-theme RET wick-light RET");
    assertThat(editor.faceAt(6, 69).background()).isNull();
  }

  @Test
  void textInTheBundledThemesStandsOutFromItsBackground() {
    String dim =
        """
        (cl-flet ((light (color)
                    (+ 0.05 (apply #'+ (seq-mapn (lambda (part share) (* share (expt part 2.2)))
                                                 (color-name-to-rgb color) '(0.2126 0.7152 0.0722))))))
          (format "%S"
            (cl-loop for theme in '(wick-dark wick-light) do (load-theme theme) append
              (cl-loop for face in (remq 'trailing-whitespace (face-list))
                       for ratio = (/ (light (face-foreground face nil 'default))
                                      (light (face-background face nil 'default)))
                       when (and (get face 'theme-face) (< (max ratio (/ ratio)) 4.5))
                       collect face))))""";

    assertThat(editor.eval(dim).asString()).isEqualTo("nil");
  }

  @Test
  void anUnknownThemeRunsOnlyWithConsentWhichCanBeSaved() throws IOException {
    Files.writeString(folder.resolve("own-theme.el"), "(deftheme own) (insert \"ran\")");
    editor.eval(
        """
        (progn (switch-to-buffer "t")
               (setq custom-theme-directory default-directory
                     custom-file (expand-file-name "saved.el")))""");

    editor.keys("M-x load-theme RET own RET n");
    assertThat(editor.text()).isEmpty();

    editor.keys("M-x load-theme RET own RET y y").keys("M-x load-theme RET own RET");
    assertThat(editor.text()).isEqualTo("ranran");
    assertThat(folder.resolve("saved.el")).content().containsPattern("\"[0-9a-f]{64}\" default");
  }

  @Test
  void savingAnOptionLeavesTheRestOfTheFileAlone() throws IOException {
    String kept = ";; Mine\n(custom-set-variables\n ;; Why\n '(unloaded 1)\n";
    Path file = Files.writeString(folder.resolve("saved.el"), kept + " '(tab-width 2))\n(more)\n");

    editor.eval("(let ((custom-file \"saved.el\")) (customize-save-variable 'tab-width 3))");

    assertThat(file).hasContent(kept + " '(tab-width 3))\n(more)\n");
  }

  @Test
  void everydayBufferSettingsCanBeSavedByCommand() {
    editor.eval("(setq custom-file (expand-file-name \"saved.el\"))");

    editor.keys("M-x customize-save-variable RET fill-column RET 77 RET");

    assertThat(folder.resolve("saved.el")).content().contains("'(fill-column 77)");
  }

  @Test
  void aSettingThatFailsIsNamedAndTheNextStillApplies() {
    editor.eval("(custom-set-variables '(tab-width (car 1)) '(fill-column 33))");

    assertThat(editor.echoArea()).startsWith("Error setting tab-width");
    assertThat(editor.eval("(number-to-string fill-column)").asString()).isEqualTo("33");
  }
}
