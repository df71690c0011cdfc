package dev.wick.editor.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.lisp.LispException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The promises of the Java API. */
final class HeadlessEditorTest {
  @Test
  void aTestCanVisitTypeWaitAndLook(@TempDir Path folder) {
    try (HeadlessEditor editor = HeadlessEditor.builder().directory(folder).size(80, 24).start()) {
      editor.keys("C-x C-f");
      assertThat(editor.screen()).contains("Find file:");
      editor.type("notes.txt").keys("RET").type("hello");
      editor.advance(Duration.ofSeconds(29));
      assertThat(folder.resolve("#notes.txt#")).doesNotExist();
      editor.advance(Duration.ofSeconds(2));

      assertThat(folder.resolve("#notes.txt#")).hasContent("hello");
      assertThat(editor.text()).isEqualTo("hello");
      assertThat(editor.eval("(* 6 7)").toString()).isEqualTo("42");
    }
    assertThat(folder.toFile().list()).containsExactly("#notes.txt#");
  }

  @Test
  void anErrorInEvalCarriesItsSymbolDataAndBacktrace() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval("(defun inner () (car 1)) (defun outer () (inner))");

      assertThatExceptionOfType(LispException.class)
          .isThrownBy(() -> editor.eval("(outer)"))
          .withMessageStartingWith("Wrong type argument: listp, 1")
          .satisfies(
              error -> {
                assertThat(error.symbol()).isEqualTo("wrong-type-argument");
                assertThat(error.data()).isEqualTo("(listp 1)");
                assertThat(error.backtrace()).containsSubsequence("inner", "outer");
              });
    }
  }

  @Test
  void evalFailsRatherThanWaitForAnAnswer() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      assertThatThrownBy(() -> editor.eval("(read-string \"Name: \")"))
          .hasMessageContaining("interaction");
    }
  }

  @Test
  void pausesInEvalMoveTheClockWithoutSleeping() {
    try (HeadlessEditor editor = HeadlessEditor.builder().time(Instant.EPOCH).start()) {
      assertThat(editor.eval("(sleep-for 3600) (sit-for 60) (float-time)")).hasToString("3660.0");
    }
  }

  @Test
  void aCommandThatNeverReturnsFailsTheCallAndLeavesAWorkingEditor() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval("(global-set-key [?!] (lambda () (interactive) (while t)))");

      assertThatThrownBy(() -> editor.timeout(Duration.ofMillis(50)).type("!"))
          .isInstanceOf(EditorTimeoutException.class);
      assertThat(editor.timeout(Duration.ofMinutes(1)).echoArea()).isEqualTo("Quit");
    }
  }

  @Test
  void closingEndsTheThreadAndDeletesTheHome() {
    List<Thread> before = List.copyOf(Thread.getAllStackTraces().keySet());
    HeadlessEditor editor = HeadlessEditor.builder().start();
    Path home = Path.of(editor.eval("(getenv \"HOME\")").asString());
    assertThat(home).isEmptyDirectory();

    editor.keys("M-:").close();

    assertThat(home).doesNotExist();
    assertThat(editor.exitStatus()).hasValue(0);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().startsWith("wick"))
        .isSubsetOf(before);
  }

  @Test
  void anEditorThatHasEndedSaysSo() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.keys("M-:").type("(kill-emacs 3)\n");

      assertThat(editor.exitStatus()).hasValue(3);
      assertThatThrownBy(() -> editor.type("a")).hasMessageContaining("ended with status 3");
    }
  }

  @Test
  void sixteenEditorsInParallelShareNothing() throws Exception {
    int count = 16;
    CyclicBarrier allDefined = new CyclicBarrier(count);
    List<Callable<String>> sessions =
        IntStream.range(0, count)
            .<Callable<String>>mapToObj(number -> () -> defineAndRecall(number, allDefined))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      List<Future<String>> answers = threads.invokeAll(sessions);
      for (int number = 0; number < count; number++) {
        assertThat(answers.get(number).get())
            .isEqualTo("(%1$d %1$d (\"own-%1$d\"))".formatted(number));
      }
    } finally {
      threads.shutdown();
    }
  }

  private static String defineAndRecall(int number, CyclicBarrier allDefined) throws Exception {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval(
          "(defvar mine %1$d) (defun mine () %1$d) (get-buffer-create \"own-%1$d\")"
              .formatted(number));
      allDefined.await(1, TimeUnit.MINUTES);
      return editor
          .eval(
              "(list mine (mine) (all-completions \"own-\" (mapcar #'buffer-name (buffer-list))))")
          .toString();
    }
  }

  @Test
  void theScreenFollowsAResizeAndShowsCursorAndFaces() {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval(
          "(switch-to-buffer \"plain\") (insert \"a\" (propertize \"b\" 'face '(bold (:foreground \"#ff0000\"))))");
      editor.resize(20, 5);

      assertThat(editor.screen().split("\n", -1)).hasSize(5).startsWith("ab");
      assertThat(editor.cursor()).isEqualTo(new Cursor(0, 2));
      assertThat(editor.faceAt(0, 0)).isEqualTo(new CellFace(null, null, Set.of()));
      assertThat(editor.faceAt(0, 1))
          .isEqualTo(new CellFace("#ff0000", null, Set.of(CellFace.Attribute.BOLD)));
    }
  }
}
