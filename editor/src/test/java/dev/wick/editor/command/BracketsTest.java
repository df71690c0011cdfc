package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.CellFace;
import dev.wick.editor.headless.HeadlessEditor;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BracketsTest {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final HeadlessEditor editor = HeadlessEditor.builder().size(40, 8).start();

  @BeforeEach
  void showAnEmptyLispBuffer() {
    editor.eval("(progn (switch-to-buffer \"code\") (emacs-lisp-mode))");
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void aClosingBracketHighlightsItsPartnerForAMoment() {
    CellFace plain = editor.type("(a").faceAt(0, 0);

    assertThat(editor.type(")").faceAt(0, 0)).isNotEqualTo(plain);
    assertThat(editor.advance(PAUSE).faceAt(0, 0)).isEqualTo(plain);
  }

  @Test
  void theWrongClosingBracketIsReported() {
    assertThat(editor.type("(a]").echoArea()).isEqualTo("Mismatched parentheses");
  }

  @Test
  void aPartnerOffTheScreenIsEchoed() {
    editor.type("(first 100%").keys("M-2 M-0 RET").type(")");

    assertThat(editor.echoArea()).isEqualTo("Matches (first 100%");
  }

  @Test
  void showParenModeHighlightsThePairAtPointUntilPointLeaves() {
    editor.eval("(progn (insert \"(a b)\") (show-paren-mode 1))");
    CellFace plain = editor.faceAt(0, 4);

    assertThat(editor.keys("C-a").advance(PAUSE).faceAt(0, 4)).isNotEqualTo(plain);
    assertThat(editor.keys("C-f").advance(PAUSE).faceAt(0, 4)).isEqualTo(plain);
  }

  @Test
  void movingPastTheEndOfAListSaysSo() {
    editor.keys("M-( a C-M-f");

    assertThat(editor.textWithPoint()).isEqualTo("(a¦)");
    assertThat(editor.echoArea()).isEqualTo("No next sexp");
  }
}
