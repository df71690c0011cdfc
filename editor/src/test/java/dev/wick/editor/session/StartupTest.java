package dev.wick.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first screen, with and without an init file. */
final class StartupTest {
  @TempDir Path folder;

  private HeadlessEditor startWith(String init) throws IOException {
    return HeadlessEditor.builder()
        .initFile(Files.writeString(folder.resolve("init.el"), init))
        .start();
  }

  @Test
  void theFirstScreenSaysHowToSaveAndLeave() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      assertThat(editor.screen()).contains("*scratch*", "C-x C-s", "C-x C-c");
    }
  }

  @Test
  void theInitFileCanReplaceWhatTheFirstScreenSays() throws IOException {
    try (HeadlessEditor editor =
        startWith("(setq inhibit-startup-message t initial-scratch-message \"Hello\")")) {
      assertThat(editor.screen()).startsWith("Hello").doesNotContain("C-x C-s");
    }
  }

  @Test
  void eachFailingFormIsReportedAndTheRestStillRuns() throws IOException {
    String init =
        """
        (setq initial-scratch-message nil)
        (no-such-mode 1)
        (global-set-key (kbd "C-c s") (lambda () (interactive) (insert "bound")))
        (car 1)
        """;
    try (HeadlessEditor editor = startWith(init)) {
      assertThat(editor.echoArea()).startsWith("init.el:2: ").contains("no-such-mode", "1 more");
      assertThat(editor.keys("C-c s").text()).isEqualTo("bound");
      assertThat(editor.eval("(set-buffer \"*Messages*\") (buffer-string)").asString())
          .contains("init.el:4: Wrong type argument");
    }
  }

  @Test
  void anUnclosedFormIsReportedWhereItBegan() throws IOException {
    try (HeadlessEditor editor = startWith("(setq a 1)\n(setq b\n  2\n\n")) {
      assertThat(editor.echoArea()).startsWith("init.el:2: ");
    }
  }

  @Test
  void theHooksRunAroundTheCommandLine() throws IOException {
    Path init =
        Files.writeString(
            folder.resolve("init.el"),
            """
            (defvar steps nil)
            (add-hook 'emacs-startup-hook (lambda () (push 'startup steps)))
            (add-hook 'after-init-hook (lambda () (push 'init steps)))
            """);
    try (HeadlessEditor editor =
        HeadlessEditor.builder().initFile(init).arguments("--eval", "(push 'eval steps)").start()) {
      assertThat(editor.eval("(reverse steps)")).hasToString("(init eval startup)");
    }
  }

  @Test
  void aBadArgumentIsReportedAndTheFileStillOpens() {
    try (HeadlessEditor editor = HeadlessEditor.builder().arguments("--bogus", "notes").start()) {
      assertThat(editor.echoArea()).startsWith("Unknown option ‘--bogus’");
      assertThat(editor.eval("(buffer-name)").asString()).isEqualTo("notes");
    }
  }

  @Test
  void theSettingsFolderFollowsXdgConfigHome() {
    try (HeadlessEditor editor =
        HeadlessEditor.builder()
            .environment(Map.of("XDG_CONFIG_HOME", folder.toString()))
            .start()) {
      assertThat(editor.eval("user-emacs-directory").asString()).isEqualTo(folder + "/wick/");
    }
  }
}
