package dev.wick.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people put in init files, mistakes included. */
final class InitFileTest {
  @TempDir Path folder;

  private HeadlessEditor startWith(String init) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("lisp/deep")).resolve("tool.el"),
        """
        (defvar tool-map (make-sparse-keymap))
        (defun tool-run () (interactive) (insert "run"))
        (provide 'tool)
        """);
    Files.writeString(folder.resolve("init.el"), "(setq initial-scratch-message nil)\n" + init);
    return HeadlessEditor.builder()
        .arguments("--init-directory", folder.toString())
        .initFile(folder.resolve("init.el"))
        .start();
  }

  @Test
  void aPackageLoadsAndIsConfiguredWhenItsKeyIsFirstPressed() throws IOException {
    String init =
        """
        (use-package tool
          :ensure t :load-path "lisp/deep"
          :custom (fill-column 33)
          :bind (("C-c t" . tool-run) :map tool-map ("a" . undo))
          :config (insert "configured "))
        """;
    try (HeadlessEditor editor = startWith(init)) {
      assertThat(editor.eval("(list fill-column (featurep 'tool))")).hasToString("(33 nil)");
      assertThat(editor.keys("C-c t").text()).isEqualTo("configured run");
      assertThat(editor.eval("(lookup-key tool-map \"a\")")).hasToString("undo");
    }
  }

  @Test
  void aPackageInASubfolderWaitsForAnotherAndThenHooksIn() throws IOException {
    String init =
        """
        (let ((default-directory user-emacs-directory))
          (normal-top-level-add-subdirs-to-load-path))
        (use-package tool :after (:any one other) :hook (text-mode . tool-run))
        """;
    try (HeadlessEditor editor = startWith(init)) {
      assertThat(editor.eval("(text-mode) (buffer-string)").asString()).isEmpty();
      assertThat(editor.eval("(provide 'other) (text-mode) (buffer-string)").asString())
          .isEqualTo("run");
    }
  }

  @Test
  void anOverridingKeyBeatsTheMajorMode() throws IOException {
    try (HeadlessEditor editor = startWith("(bind-key* \"C-j\" 'duplicate-line)")) {
      assertThat(editor.type("a").keys("C-j").text()).isEqualTo("a\na");
    }
  }

  @Test
  void formsAfterAStrayParenthesisAndHooksAfterAFailingOneStillRun() throws IOException {
    String init =
        """
        (add-hook 'after-init-hook (lambda () (insert "hook"))))
        (add-hook 'after-init-hook 'no-such-mode)
        """;
    try (HeadlessEditor editor = startWith(init)) {
      assertThat(editor.screen()).startsWith("hook").contains("init.el:2: ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(add-hook 'pre-command-hook 'broken) (add-hook 'post-command-hook 'broken)",
        "(add-hook 'post-self-insert-hook 'broken)",
        "(add-hook 'before-change-functions 'broken) (add-hook 'after-change-functions 'broken)",
        "(add-hook 'before-save-hook 'broken) (add-hook 'after-save-hook 'broken)",
        "(add-hook 'minibuffer-setup-hook 'broken)",
        "(add-hook 'minibuffer-exit-hook 'broken)",
        "(add-hook 'change-major-mode-hook 'broken)",
        "(add-hook 'after-change-major-mode-hook 'broken)",
        "(add-hook 'kill-emacs-hook 'broken)",
        "(add-hook 'kill-emacs-query-functions 'broken)",
        "(add-hook 'window-configuration-change-hook 'broken)",
        "(add-hook 'buffer-list-update-hook 'broken)",
        "(add-hook 'after-set-visited-file-name-hook 'broken)",
        "(add-hook 'kill-buffer-hook 'broken)",
        "(add-hook 'first-change-hook 'broken)",
        "(add-hook 'text-mode-hook 'broken)",
        "(add-hook 'window-scroll-functions 'broken)",
        "(run-with-idle-timer 0 t 'broken)",
        "(setq-default mode-line-format '(:eval (broken)))"
      })
  void aBrokenHookStopsNeitherTypingNorSavingElsewhereNorQuitting(String init) throws IOException {
    Path copy = folder.resolve("copy.txt");
    try (HeadlessEditor editor = startWith(init)) {
      editor.type("-").type("-").type("kept").keys("C-x C-w C-a C-k").type(copy + "\r");
      assertThat(Files.readString(copy)).contains("kept");
      assertThat(editor.keys("C-x C-c").exitStatus()).hasValue(0);
    }
  }

  @Test
  void savingElsewhereOffersToGoOnWithoutABrokenWriter() throws IOException {
    Path copy = folder.resolve("copy.txt");
    try (HeadlessEditor editor = startWith("(add-hook 'write-file-functions 'broken)")) {
      editor.type("kept").keys("C-x C-w C-a C-k").type(copy + "\r");
      assertThat(copy).doesNotExist();
      editor.keys("y");
      assertThat(Files.readString(copy)).contains("kept");
    }
  }

  @Test
  void theClockFollowsAFormatThatIsSetLater() throws IOException {
    try (HeadlessEditor editor =
        startWith("(display-time-mode 1) (setq display-time-format \"year %Y\")")) {
      assertThat(editor.screen()).containsPattern("year \\d{4}");
    }
  }
}
