package dev.wick.editor.headless;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Shell commands and the lives of children, as a user meets them. */
final class SubprocessTest {
  private static HeadlessEditor start() {
    return HeadlessEditor.builder().environment(Map.of("PATH", "/usr/bin:/bin")).start();
  }

  @Test
  void shortOutputOfAShellCommandAppearsInTheEchoArea() {
    try (HeadlessEditor editor = start()) {
      editor.keys("M-!").type("echo 100%s").keys("RET");

      assertThat(editor.echoArea()).isEqualTo("100%s");
    }
  }

  @Test
  void aFilteredRegionComesBackWithOneUndo() {
    try (HeadlessEditor editor = start()) {
      editor.keys("C-x b").type("notes").keys("RET").type("abc");
      editor.keys("C-x h C-u M-|").type("tr a-z A-Z").keys("RET");
      assertThat(editor.text()).isEqualTo("ABC");

      assertThat(editor.keys("C-/").text()).isEqualTo("abc");
    }
  }

  @Test
  void aBackgroundCommandFillsItsBuffer() {
    try (HeadlessEditor editor = start()) {
      editor.keys("M-&").type("read word; echo got $word").keys("RET");
      editor.eval(
          """
          (let ((process (get-process "Shell")))
            (process-send-string process "it\\n")
            (while (accept-process-output process)))""");

      assertThat(editor.screen()).contains("got it", "*Async Shell Command*");
    }
  }

  @Test
  void quittingKillsTheProgramThatIsWaitedFor() {
    try (HeadlessEditor editor = start()) {
      String pid =
          editor
              .eval(
                  """
                  (with-temp-buffer
                    (add-hook 'after-change-functions (lambda (&rest _) (setq quit-flag t)) nil t)
                    (condition-case nil
                        (call-process "sh" nil t nil "-c" "printf $$; exec sleep 600")
                      (quit (buffer-string))))""")
              .asString();

      assertEnds(pid);
    }
  }

  @Test
  void leavingAsksAboutAChildAndClosingEndsIt() {
    String pid;
    try (HeadlessEditor editor = start()) {
      pid = editor.eval("(process-id (start-process \"nap\" nil \"sleep\" \"600\"))").toString();
      editor.keys("C-x C-c");
      assertThat(editor.screen()).contains("Active processes exist");
      editor.type("no").keys("RET");
      assertThat(ProcessHandle.of(Long.parseLong(pid))).isPresent();
    }
    assertEnds(pid);
  }

  private static void assertEnds(String pid) {
    ProcessHandle.of(Long.parseLong(pid))
        .ifPresent(child -> assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1)));
  }
}
