package dev.wick.editor.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import org.junit.jupiter.api.Test;

/** What the user sees while searching, replacing and listing matches. */
final class SearchAndReplaceTest {
  private static HeadlessEditor editing(String lispText) {
    HeadlessEditor editor = HeadlessEditor.builder().size(80, 24).start();
    editor.eval("(switch-to-buffer \"text\") (insert " + lispText + ") (goto-char 1)");
    return editor;
  }

  private static int overlays(HeadlessEditor editor) {
    return Integer.parseInt(editor.eval("(length (overlays-in 1 (point-max)))").toString());
  }

  @Test
  void thePromptFollowsTheSearchThroughFailingAndWrapping() {
    try (HeadlessEditor editor = editing("\"ab x ab\"")) {
      assertThat(editor.keys("M-f C-f C-s a b").echoArea()).isEqualTo("I-search: ab");
      assertThat(editor.keys("C-s").echoArea()).isEqualTo("Failing I-search: ab");
      assertThat(editor.keys("C-s").echoArea()).isEqualTo("Wrapped I-search: ab");
      assertThat(editor.keys("RET").echoArea()).isEqualTo("Mark saved where search started");
      assertThat(editor.textWithPoint()).isEqualTo("ab¦ x ab");
    }
  }

  @Test
  void quittingDropsTheFailingPartAndThenReturnsToTheStart() {
    try (HeadlessEditor editor = editing("\"one two\"")) {
      assertThat(editor.keys("C-s t w x C-g").echoArea()).isEqualTo("I-search: tw");
      assertThat(editor.keys("C-g").type("!").textWithPoint()).isEqualTo("!¦one two");
    }
  }

  @Test
  void anUnfinishedRegexpIsReportedAndTheSearchGoesOn() {
    try (HeadlessEditor editor = editing("\"a 1\"")) {
      assertThat(editor.keys("C-M-s [").echoArea()).endsWith("[ [incomplete input]");
      assertThat(editor.type("0-9]").textWithPoint()).isEqualTo("a 1¦");
    }
  }

  @Test
  void aPasteIsSearchedForAndNotInserted() {
    try (HeadlessEditor editor = editing("\"a 100%s b\"")) {
      assertThat(editor.keys("C-s").paste("100%s").echoArea()).isEqualTo("I-search: 100%s");
      assertThat(editor.textWithPoint()).isEqualTo("a 100%s¦ b");
    }
  }

  @Test
  void onlyMatchesNearTheScreenAreMarkedAndOnlyDuringTheSearch() {
    try (HeadlessEditor editor = editing("(string-join (make-list 5000 \"ab\\n\"))")) {
      assertThat(overlays(editor.keys("C-s a"))).isBetween(22, 50);
      assertThat(overlays(editor.keys("RET"))).isZero();
    }
  }

  @Test
  void thePromptCanCountTheMatches() {
    try (HeadlessEditor editor = editing("\"a a a\"")) {
      editor.eval("(setq isearch-lazy-count t)");
      assertThat(editor.keys("C-s a C-s").echoArea()).isEqualTo("2/3 I-search: a");
    }
  }

  @Test
  void replacingAsksExplainsAndReports() {
    try (HeadlessEditor editor = editing("\"a a a\"")) {
      assertThat(editor.keys("M-% a RET b RET").echoArea()).startsWith("Query replacing a with b");
      assertThat(editor.keys("?").screen()).contains("replace all the rest");
      assertThat(editor.keys("n !").echoArea()).isEqualTo("Replaced 2 occurrences");
      assertThat(editor.text()).isEqualTo("a b b");
      assertThat(overlays(editor)).isZero();
    }
  }

  @Test
  void highlightingOtherLinesDoesNotMoveTheReplacement() {
    try (HeadlessEditor editor = editing("\"x a\\na y a\\n\"")) {
      assertThat(editor.keys("M-% a RET b RET y n y").text()).isEqualTo("x b\na y b\n");
    }
  }

  @Test
  void replacingEverythingIsOneUndoStep() {
    try (HeadlessEditor editor = editing("(make-string 2000 ?a)")) {
      assertThat(editor.keys("M-% a RET bc RET !").text()).isEqualTo("bc".repeat(2000));
      assertThat(editor.keys("C-/").text()).isEqualTo("a".repeat(2000));
    }
  }

  @Test
  void aSearchCanListItsMatchesAndStepThroughThem() {
    try (HeadlessEditor editor = editing("\"a\\nb\\nc a\"")) {
      assertThat(editor.keys("C-s a M-s o RET").screen()).contains("2 matches for", "3:c a");
      assertThat(editor.keys("M-g n M-g n").textWithPoint()).isEqualTo("a\nb\nc ¦a");
      assertThat(editor.keys("M-g n").echoArea()).isEqualTo("No more matches");
    }
  }
}
