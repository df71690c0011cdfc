package dev.wick.editor.buffer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.host.Environment;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
  @Test
  void aLongHistoryLosesItsOldestStepsWhole() {
    String output =
        run(
            """
            (let ((undo-limit 1000) (undo-strong-limit 2000))
              (dotimes (_ 500) (insert "a") (insert-before-markers "b") (undo-boundary))
              (let ((history buffer-undo-list))
                (primitive-undo 1000 history)
                (prin1 (list (< 900 (buffer-size) 1000) (% (buffer-size) 2)))))""");

    assertThat(output).isEqualTo("(t 0)");
  }

  @Test
  void theNewestStepSurvivesTheStrongLimit() {
    String output =
        run(
            """
            (let ((undo-limit 100) (undo-strong-limit 200))
              (insert (make-string 5000 ?x)) (undo-boundary)
              (erase-buffer) (undo-boundary)
              (primitive-undo 9 buffer-undo-list)
              (prin1 (buffer-size)))""");

    assertThat(output).isEqualTo("5000");
  }

  @Test
  void aStepPastTheOuterLimitEmptiesTheHistoryAndSaysSo() {
    String output =
        run(
            """
            (let ((undo-outer-limit 1000))
              (insert (make-string 5000 ?x)) (undo--before-command)
              (erase-buffer) (insert "a") (undo--before-command)
              (insert "b")
              (prin1 buffer-undo-list))""");

    assertThat(output).contains("undo-outer-limit", "((2 . 3))");
  }

  @Test
  void aRepeatedCommandIsUndoneTwentyOneAtATime() {
    String output =
        run(
            """
            (let ((last-command 'other) (this-command 'delete-char))
              (insert (make-string 30 ?x))
              (dotimes (_ 25)
                (undo--before-command) (delete-char -1) (setq last-command this-command))
              (let ((older (primitive-undo 1 buffer-undo-list)))
                (prin1 (list (buffer-size) (progn (primitive-undo 1 older) (buffer-size))))))""");

    assertThat(output).isEqualTo("(9 30)");
  }

  @Test
  void aCommandEndsTheStepInEveryBufferThatItChanged() {
    String output =
        run(
            """
            (progn
              (with-current-buffer (get-buffer-create "other") (insert "a"))
              (undo--before-command)
              (prin1 (buffer-local-value 'buffer-undo-list (get-buffer "other"))))""");

    assertThat(output).isEqualTo("(nil (1 . 2) (t . 0))");
  }

  /** Evaluates the form in batch, and returns all that it prints. */
  private static String run(String form) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    InstantSource clock = InstantSource.fixed(Instant.EPOCH);
    Environment environment =
        new Environment(
            Map.of(), Path.of("/"), clock, InputStream.nullInputStream(), output, output);
    Editor editor = new Editor(environment, FrontEnd.batch(clock));
    LispThread.call("undo", () -> editor.run(List.of("-Q", "--batch", "--eval", form)));
    return output.toString(UTF_8);
  }
}
