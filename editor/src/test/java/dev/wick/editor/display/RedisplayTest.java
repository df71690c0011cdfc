package dev.wick.editor.display;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedisplayTest {
  @TempDir Path folder;

  @Test
  void longLinesWrapAndWideCharactersStayWhole() {
    try (HeadlessEditor editor = editing(10, 8, "\"abcdefghijkl\\nabcdefgh漢字\\na\\tb\"")) {
      assertThat(rows(editor)).startsWith("abcdefghi\\", "jkl", "abcdefgh\\\\", "漢字", "a       b");
    }
  }

  @Test
  void charactersThatWouldSteerTheTerminalShowAsText() {
    try (HeadlessEditor editor = editing(40, 5, "\"\\e[2J\" 127 #x9b #x3fffe9 #x202e")) {
      editor.eval("(progn (rename-buffer \"a\\eb\") (message \"%s\" \"x\\ay\"))");

      assertThat(rows(editor).get(0)).isEqualTo("^[[2J^?\\233\\351\\u202E");
      assertThat(rows(editor).get(3)).contains("a^[b");
      assertThat(rows(editor).get(4)).isEqualTo("x^Gy");
    }
  }

  @Test
  void theCursorCountsCellsAndNotCharacters() {
    try (HeadlessEditor editor = editing(20, 5, "\"e\" #x301 \"漢👩\" #x200d \"🚀\"")) {
      assertThat(editor.cursor().column()).isEqualTo(5);
    }
  }

  @Test
  void truncatedLinesScrollSidewaysToPoint() {
    try (HeadlessEditor editor = editing(10, 8, "\"ab\\n0123456789abcdefghij\"")) {
      editor.keys("C-x x t");
      assertThat(rows(editor)).startsWith("$", "$ghij");

      editor.keys("C-a");
      assertThat(rows(editor)).startsWith("ab", "012345678$");
    }
  }

  @Test
  void aWindowCentresPointWhenItLeavesUnlessToldToBeConservative() {
    try (HeadlessEditor editor = numberedLines()) {
      editor.eval("(forward-line 10)");
      assertThat(rows(editor)).startsWith("5");

      editor.eval("(progn (setq scroll-conservatively 101) (forward-line 6))");
      assertThat(rows(editor)).startsWith("7");

      editor.eval("(setq scroll-margin 2)");
      assertThat(rows(editor)).startsWith("9");
    }
  }

  @Test
  void pagingKeepsTwoRowsAndTakesPointAlong() {
    try (HeadlessEditor editor = numberedLines()) {
      editor.keys("C-v C-v");
      assertThat(rows(editor)).startsWith("16");
      assertThat(editor.textWithPoint()).contains("\n¦16\n");

      editor.keys("M-v M-v");
      assertThat(rows(editor)).startsWith("0");
      assertThat(editor.textWithPoint()).contains("\n¦9\n");

      editor.keys("M-v");
      assertThat(editor.echoArea()).isEqualTo("Beginning of buffer");
    }
  }

  @Test
  void pagingCanKeepPointInItsCellBesideLineNumbers() {
    try (HeadlessEditor editor = numberedLines()) {
      editor.eval("(setq scroll-preserve-screen-position 'always display-line-numbers t)");
      editor.keys("C-n C-n C-v");
      assertThat(editor.textWithPoint()).contains("\n¦10\n");
    }
  }

  @Test
  void recentringCyclesThroughMiddleTopAndBottom() {
    try (HeadlessEditor editor = numberedLines()) {
      editor.eval("(forward-line 50)");

      assertThat(rows(editor.keys("C-l"))).startsWith("45");
      assertThat(rows(editor.keys("C-l"))).startsWith("50");
      assertThat(rows(editor.keys("C-l"))).startsWith("41");
    }
  }

  @Test
  void splitWindowsHaveADividerAndAModeLineEach() {
    try (HeadlessEditor editor = editing(20, 10, "\"hello\"")) {
      editor.eval("(setq mode-line-format \"%b%-\")");
      editor.keys("C-x 3 C-x 2");

      assertThat(rows(editor))
          .startsWith("hello    |hello")
          .containsSubsequence("t--------|", "hello    |", "t--------|t---------");
    }
  }

  @Test
  void shrinkingToAlmostNothingAndBackRestoresTheScreen() {
    try (HeadlessEditor editor = editing(80, 24, "\"漢字\\tand \\e text\"")) {
      String before = editor.keys("C-x 2 C-x 3 C-x 2").screen();

      assertThat(rows(editor.resize(10, 3))).hasSize(3);
      assertThat(rows(editor.resize(1, 1))).hasSize(1);
      editor.resize(80, 24);

      assertThat(editor.screen()).isEqualTo(before);
    }
  }

  @Test
  void aLongMessageBorrowsRowsUntilTheNextKey() {
    try (HeadlessEditor editor = editing(20, 12, "\"\"")) {
      editor.eval(
          "(progn (setq mode-line-format \"mode\") (message \"one\\ntwo\\nthree\\nfour\"))");
      assertThat(rows(editor)).endsWith("mode", "one", "two", "three");

      assertThat(rows(editor.type("x"))).endsWith("mode", "");
    }
  }

  @Test
  void theLogCountsRepeatsAndKeepsOnlyTheLatestLines() {
    try (HeadlessEditor editor = editing(20, 5, "\"\"")) {
      editor.eval("(let ((message-log-max 2)) (mapc #'message '(\"a\" \"b\" \"c\" \"c\" \"c\")))");
      editor.eval("(switch-to-buffer \"*Messages*\")");

      assertThat(editor.text()).isEqualTo("b\nc [3 times]\n");
    }
  }

  @Test
  void theModeLineFollowsItsConstruct() {
    try (HeadlessEditor editor = editing(40, 5, "\"one\\n\\ttwo\"")) {
      editor.eval(
          """
          (setq mode-line-format
                '("%3b|%3l|%c|%*|%p|" (-2 "cut") (4 "|") (truncate-lines "yes" "no") (:eval "%%")))""");

      assertThat(rows(editor).get(3)).isEqualTo("t  |  2|11|*|All|cu|   no%");
    }
  }

  @Test
  void aBrokenModeLineOrFaceNeverStopsTyping() {
    try (HeadlessEditor editor =
        editing(20, 5, "(propertize \"x\" 'face '(broken 7 (:inherit . 1)))")) {
      editor.eval("(setq mode-line-format '(\"a\" (:eval (car 1)) \"b\"))");
      editor.eval("(defface broken '(((1) . 2)) \"Has a bad spec.\")");

      assertThat(rows(editor.type("yz"))).containsExactly("xyz", "", "", "ab", "");
    }
  }

  @Test
  void everyRowOfAHugeLineIsFoundFromBothDirections() {
    try (HeadlessEditor editor =
        editing(
            10,
            6,
            "(mapconcat (lambda (n) (if (= (% n 7) 0) \"漢\\t\" \"ab\")) (number-sequence 1 3000) \"\")")) {
      String sameRows =
          """
          (let (down up)
            (goto-char 1)
            (while (progn (push (point) down) (= (vertical-motion 1) 1)))
            (vertical-motion 0)
            (while (progn (push (point) up) (= (vertical-motion -1) -1)))
            (and (> (length up) 600) (equal up (nreverse down))))""";

      assertThat(editor.eval(sameRows)).hasToString("t");
    }
  }

  @Test
  void theCursorIsAlwaysOnTheCharacterAtPoint() {
    String[] pieces = {"abc", "\\n", "\\t", "漢", "\\e", "😀", "x".repeat(700), "字".repeat(2100)};
    Random random = new Random(4);
    try (HeadlessEditor editor = editing(11, 9, "\"@\"")) {
      for (int step = 0; step < 150; step++) {
        editor.eval(
            """
            (progn (goto-char 1) (search-forward "@") (delete-char -1)
                   (goto-char (1+ (%% %d (point-max)))) (insert "%s@") (backward-char)
                   (setq truncate-lines %s))"""
                .formatted(
                    random.nextInt(1 << 20),
                    pieces[random.nextInt(pieces.length)],
                    step % 20 < 10 ? "t" : "nil"));

        String cells = rows(editor).get(editor.cursor().row()).replaceAll("[漢字😀]", "..");
        assertThat(cells.indexOf('@')).as(editor.screen()).isEqualTo(editor.cursor().column());
      }
    }
  }

  private HeadlessEditor numberedLines() {
    HeadlessEditor editor =
        editing(30, 12, "(mapconcat #'number-to-string (number-sequence 0 99) \"\\n\")");
    editor.eval("(goto-char 1)");
    return editor;
  }

  private HeadlessEditor editing(int columns, int rows, String insertion) {
    HeadlessEditor editor = HeadlessEditor.builder().directory(folder).size(columns, rows).start();
    editor.eval("(progn (switch-to-buffer \"t\") (message nil) (insert " + insertion + "))");
    return editor;
  }

  private static List<String> rows(HeadlessEditor editor) {
    return List.of(editor.screen().split("\n", -1));
  }
}
