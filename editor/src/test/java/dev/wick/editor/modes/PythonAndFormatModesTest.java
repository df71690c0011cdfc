package dev.wick.editor.modes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The modes for Python, Markdown, makefiles, settings, patches and commit messages. */
final class PythonAndFormatModesTest {
  private static final String PATCH =
      """
      diff --git a/list.txt b/list.txt
      --- a/list.txt
      +++ b/list.txt
      @@ -1,2 +1,2 @@
      --- gone
      +one
       two
      @@ -3,1 +3,2 @@
       three
      +four
      """;

  private final HeadlessEditor editor = HeadlessEditor.builder().size(80, 40).start();
  private final Path folder;

  PythonAndFormatModesTest(@TempDir Path folder) {
    this.folder = folder;
  }

  @AfterEach
  void stop() {
    editor.close();
  }

  @Test
  void theNameOrTheInterpreterChoosesTheMode() throws IOException {
    assertThat(modeOf("a.py", "")).isEqualTo("python-mode");
    assertThat(modeOf("tool", "#!/usr/bin/env python3\n")).isEqualTo("python-mode");
    assertThat(modeOf("README.md", "")).isEqualTo("markdown-mode");
    assertThat(modeOf("Makefile", "")).isEqualTo("makefile-gmake-mode");
    assertThat(modeOf(".gitconfig", "")).isEqualTo("conf-unix-mode");
    assertThat(modeOf("a.toml", "")).isEqualTo("conf-toml-mode");
    assertThat(modeOf("a.patch", "")).isEqualTo("diff-mode");
    assertThat(modeOf("MERGE_MSG", "")).isEqualTo("git-commit-mode");
  }

  @Test
  void pythonIsIndentedAsItIsTyped() throws IOException {
    visit("a.py", "").type("def f(a,\nb):\nif a:  # why\nx = [\n1]\nelse:\nreturn b\ny");

    assertThat(editor.text())
        .isEqualTo(
            """
            def f(a,
                  b):
                if a:  # why
                    x = [
                        1]
                else:
                    return b
                y\
            """);
  }

  @Test
  void repeatedTabTriesEachPythonLevelAndDeleteTakesOneOff() throws IOException {
    visit("a.py", "if a:\n  if b:\n    c\n").keys("M->");

    assertThat(editor.keys("TAB").cursor().column()).isEqualTo(4);
    assertThat(editor.keys("TAB").cursor().column()).isEqualTo(2);
    assertThat(editor.keys("TAB").cursor().column()).isZero();
    assertThat(editor.keys("TAB DEL").cursor().column()).isEqualTo(2);
  }

  @Test
  void indentingAPythonRegionKeepsBlocksAndStrings() throws IOException {
    visit("a.py", "if a:\n    if b:\n          c = '''\n x'''\n    d\ne\n").keys("C-x h TAB");

    assertThat(editor.text()).isEqualTo("if a:\n    if b:\n        c = '''\n x'''\n    d\ne\n");
  }

  @Test
  void pythonLinesShiftTogetherOrNotAtAll() throws IOException {
    visit("a.py", "if a:\n    b\n");

    assertThat(editor.keys("C-x h C-c >").text()).isEqualTo("    if a:\n        b\n");
    assertThat(editor.keys("C-c < C-c <").text()).isEqualTo("if a:\n    b\n");
    assertThat(editor.echoArea()).contains("Line 1 is too near the margin");
  }

  @Test
  void defunMotionFollowsPythonBlocks() throws IOException {
    visit("a.py", "def f():\n    a\n\n    b\nc\n");

    assertThat(editor.keys("C-n C-M-e").textWithPoint()).endsWith("b\n¦c\n");
    assertThat(editor.keys("C-M-a").textWithPoint()).startsWith("¦def");
  }

  @Test
  void fillingPythonTouchesTheDocstringButNotTheCode() throws IOException {
    visit("a.py", "def f():\n    \"\"\"One\n    two\n    \"\"\"\n    a\n    b\n");

    assertThat(editor.keys("C-n C-e M-q M-> C-p M-q").text())
        .isEqualTo("def f():\n    \"\"\"One two\n    \"\"\"\n    a\n    b\n");
  }

  @Test
  void tripleQuotesHoldOtherQuotes() throws IOException {
    visit("a.py", "def name():\n    \"\"\"One \" and ''' doc\n    \"\"\"\n    return '''text'''\n");

    assertThat(faceOf("name")).isEqualTo("font-lock-function-name-face");
    assertThat(faceOf("doc")).isEqualTo("font-lock-doc-face");
    assertThat(faceOf("return")).isEqualTo("font-lock-keyword-face");
    assertThat(faceOf("text")).isEqualTo("font-lock-string-face");
  }

  @Test
  void markdownIsHighlightedOutsideItsCode() throws IOException {
    visit("a.md", "# Title\n\n**bold** _soft_ `*code*` [site](url)\n\n```\n# fenced\n```\nplain\n");

    assertThat(faceOf("Title")).isEqualTo("markdown-header-face");
    assertThat(faceOf("bold")).contains("markdown-bold-face");
    assertThat(faceOf("soft")).contains("markdown-italic-face");
    assertThat(faceOf("code")).contains("markdown-inline-code-face").doesNotContain("italic");
    assertThat(faceOf("site")).isEqualTo("markdown-link-face");
    assertThat(faceOf("fenced")).isEqualTo("markdown-pre-face");
    assertThat(faceOf("plain")).isEqualTo("nil");
  }

  @Test
  void fillingMarkdownKeepsItsStructure() throws IOException {
    String kept = "\n```\na\nb\n```\n# A very long heading\nhard  \nbreak\n\n    a\n    b\n";
    visit("a.md", "- one two three four\n10. five six seven\n\n> aaa bbb ccc ddd\n" + kept);

    assertThat(editor.keys("C-u 1 4 C-x f M-q").text())
        .startsWith("- one two\n  three four\n10. f");
    assertThat(editor.keys("C-x h M-q").text())
        .isEqualTo(
            "- one two\n  three four\n10. five six\n    seven\n\n> aaa bbb ccc\n> ddd\n" + kept);
  }

  @Test
  void aMarkdownPackageInTheLoadPathWins() throws IOException {
    Files.writeString(
        folder.resolve("markdown-mode.el"), "(define-derived-mode markdown-mode nil \"Mine\")");
    editor.eval("(push \"" + folder + "\" load-path)");

    assertThat(visit("a.md", "").screen()).contains("(Mine");
  }

  @Test
  void requireFindsJsonAndCommitPackagesInTheLoadPath() throws IOException {
    Files.writeString(
        folder.resolve("json-mode.el"),
        "(define-derived-mode json-mode js-json-mode \"My JSON\") (provide 'json-mode)");
    Files.writeString(
        folder.resolve("git-commit.el"),
        "(define-derived-mode git-commit-mode nil \"My Commit\") (provide 'git-commit)");
    editor.eval("(push \"" + folder + "\" load-path)");
    editor.eval("(progn (require 'json-mode) (require 'git-commit))");
    editor.eval("(add-hook 'json-mode-hook (lambda () (insert \"once\")))");

    assertThat(visit("MERGE_MSG", "").screen()).contains("(My Commit");
    assertThat(editor.keys("M-x json-mode RET").screen()).contains("(My JSON");
    assertThat(editor.text()).isEqualTo("once");
  }

  @Test
  void theCommitSummaryLimitIsKnownBeforeItsModeLoads() {
    assertThat(editor.eval("(list (featurep 'git-commit) git-commit-summary-max-length)"))
        .hasToString("(nil 50)");
  }

  @Test
  void recipesGetTabsEvenWhereSpacesAreTheDefault() throws IOException {
    editor.eval("(setq-default indent-tabs-mode nil)");
    visit("Makefile", "").type("CC := cc\nall: a\n$(CC) $${x#y} z\n\n").keys("TAB");

    assertThat(editor.text()).isEqualTo("CC := cc\nall: a\n\t$(CC) $${x#y} z\n\n\t");
    assertThat(faceOf("CC")).isEqualTo("font-lock-variable-name-face");
    assertThat(faceOf("all")).isEqualTo("makefile-targets");
    assertThat(faceOf("z")).isEqualTo("nil");
  }

  @Test
  void aStrayQuoteOrHashInASettingIsPlainText() throws IOException {
    visit("a.ini", "[main]\nsize = 5\" a#b\nkey = 1 ; note\n");

    assertThat(faceOf("main")).isEqualTo("font-lock-type-face");
    assertThat(faceOf("#b")).isEqualTo("nil");
    assertThat(faceOf("key")).isEqualTo("font-lock-variable-name-face");
    assertThat(faceOf("note")).isEqualTo("font-lock-comment-face");
    assertThat(editor.keys("C-x C-;").text()).startsWith("; [main]");
  }

  @Test
  void tomlStringsMaySpanLines() throws IOException {
    visit("a.toml", "a = \"\"\"\n# inside\n\"\"\"\nkey = '#x' # note\n");

    assertThat(faceOf("inside")).isEqualTo("font-lock-string-face");
    assertThat(faceOf("key")).isEqualTo("font-lock-variable-name-face");
    assertThat(faceOf("note")).isEqualTo("font-lock-comment-face");
  }

  @Test
  void aPatchLeadsFromItsHunksToTheSource() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "one\ntwo\nthree\nfour\n");
    visit("a.diff", PATCH);

    assertThat(faceOf("gone")).isEqualTo("diff-removed");
    assertThat(faceOf("+++")).isEqualTo("diff-file-header");
    assertThat(editor.keys("M-n M-n M-n").echoArea()).isEqualTo("No next hunk");
    assertThat(editor.keys("C-n C-n C-f C-f C-c C-c").textWithPoint())
        .isEqualTo("one\ntwo\nthree\nf¦our\n");
  }

  @Test
  void aReadOnlyPatchHasShortKeysAndNamesAMissingFile() throws IOException {
    visit("a.diff", PATCH).keys("C-x C-q n RET");

    assertThat(editor.echoArea()).isEqualTo("Cannot find b/list.txt");
  }

  @Test
  void aCommitsSummaryIsMarkedWhereItsBodyIsFilled() throws IOException {
    String summary = "word ".repeat(10) + "excess " + "word ".repeat(6) + "end";
    visit("COMMIT_EDITMSG", "\n# note\n").type(summary + "\n\n" + "body ".repeat(15) + "x");

    assertThat(editor.text())
        .isEqualTo(summary + "\n\n" + "body ".repeat(13) + "body\nbody x\n# note\n");
    assertThat(faceOf("word")).isEqualTo("git-commit-summary");
    assertThat(faceOf("excess")).isEqualTo("git-commit-overlong-summary");
    assertThat(faceOf("note")).isEqualTo("font-lock-comment-face");
    assertThat(editor.keys("M-q M-< M-q").text()).startsWith(summary).endsWith("x\n# note\n");
  }

  private HeadlessEditor visit(String name, String text) throws IOException {
    editor.eval("(find-file \"" + Files.writeString(folder.resolve(name), text) + "\")");
    return editor;
  }

  private String modeOf(String name, String text) throws IOException {
    return visit(name, text).eval("major-mode").toString();
  }

  private String faceOf(String word) {
    return editor
        .eval("(get-text-property " + (editor.text().indexOf(word) + 1) + " 'face)")
        .toString();
  }
}
