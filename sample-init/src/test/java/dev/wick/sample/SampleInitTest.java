package dev.wick.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SampleInitTest {
  @Test
  void theErtTestsOfTheSampleInitFilePass() {
    try (HeadlessEditor editor =
        HeadlessEditor.builder()
            .directory(Path.of("").toAbsolutePath())
            .timeout(Duration.ofMinutes(3))
            .start()) {
      editor.eval("(load-file \"init-tests.el\")");
      editor.eval("(setq outcome (ert-run-tests-batch))");
      String log =
          editor.eval("(with-current-buffer (messages-buffer) (buffer-string))").asString();

      assertThat(editor.eval("(ert-stats-completed-unexpected outcome)")).as(log).hasToString("0");
      assertThat(editor.eval("(ert-stats-completed-expected outcome)").toString())
          .isNotEqualTo("0");
    }
  }
}
