package dev.wick.editor.display;

import static dev.wick.editor.headless.CellFace.Attribute.BOLD;
import static dev.wick.editor.headless.CellFace.Attribute.INVERSE;
import static dev.wick.editor.headless.CellFace.Attribute.UNDERLINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.CellFace;
import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FacesTest {
  private static final CellFace PLAIN = new CellFace(null, null, Set.of());

  private HeadlessEditor editor;

  @BeforeEach
  void start(@TempDir Path folder) {
    editor = HeadlessEditor.builder().directory(folder).size(20, 8).start();
    editor.eval("(switch-to-buffer \"t\")");
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void aFaceShowsWhatItInheritsAndFollowsChangesToIt() {
    editor.eval(
        """
        (progn (defface parent '((t :foreground "#102030" :underline t)) "Parent.")
               (defface child '((t :inherit parent :weight bold)) "Child.")
               (insert (propertize "a" 'face 'child) "b"))""");
    assertThat(editor.faceAt(0, 0))
        .isEqualTo(new CellFace("#102030", null, Set.of(BOLD, UNDERLINE)));
    assertThat(editor.faceAt(0, 1)).isEqualTo(PLAIN);

    editor.eval("(set-face-attribute 'parent nil :foreground \"Dark Orange\" :underline nil)");
    assertThat(editor.faceAt(0, 0)).isEqualTo(new CellFace("#ff8c00", null, Set.of(BOLD)));
  }

  @Test
  void theFirstFaceOfAListWins() {
    editor.eval(
        "(insert (propertize \"a\" 'face '((:foreground \"#f00\") bold (:foreground \"blue\"))))");

    assertThat(editor.faceAt(0, 0)).isEqualTo(new CellFace("#ff0000", null, Set.of(BOLD)));
  }

  @Test
  void anAnonymousFaceMayUseTheOldNameOfInverseVideo() {
    editor.eval("(insert (propertize \"a\" 'face '(:reverse-video t)))");
    assertThat(editor.faceAt(0, 0).attributes()).containsExactly(INVERSE);
  }

  @Test
  void facesThatInheritFromEachOtherStillShow() {
    editor.eval(
        """
        (progn (defface hen '((t :inherit egg :weight bold)) "Hen.")
               (defface egg '((t :inherit hen :underline t)) "Egg.")
               (insert (propertize "a" 'face 'hen)))""");

    assertThat(editor.faceAt(0, 0).attributes()).containsExactlyInAnyOrder(BOLD, UNDERLINE);
  }

  @Test
  void theActiveRegionIsMarkedToTheEdgeOfTheWindow() {
    editor.eval(
        """
        (progn (set-face-background 'region "#000080") (insert "ab\\ncd") (goto-char 2)
               (setq transient-mark-mode t))""");

    editor.keys("C-SPC C-f C-f C-f");
    assertThat(List.of(editor.faceAt(0, 1), editor.faceAt(0, 19), editor.faceAt(1, 0)))
        .extracting(CellFace::background)
        .containsOnly("#000080");
    assertThat(List.of(editor.faceAt(0, 0), editor.faceAt(1, 1))).containsOnly(PLAIN);

    editor.keys("C-g");
    assertThat(editor.faceAt(0, 1)).isEqualTo(PLAIN);
  }

  @Test
  void theSelectedWindowHasTheBrighterModeLine() {
    editor.eval("(split-window nil 3)");
    assertThat(editor.faceAt(2, 0).attributes()).containsExactly(INVERSE);
    assertThat(editor.faceAt(6, 0)).isNotEqualTo(editor.faceAt(2, 0));

    editor.keys("C-x o");
    assertThat(editor.faceAt(6, 0).attributes()).containsExactly(INVERSE);
  }
}
