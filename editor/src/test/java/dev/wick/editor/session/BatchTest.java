package dev.wick.editor.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.host.Environment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line and the standard streams of a run in batch. */
final class BatchTest {
  @TempDir Path folder;
  private final Map<String, String> variables = new HashMap<>();
  private String input = "";

  private record Outcome(int status, String out, String err) {}

  private Outcome run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    variables.put("HOME", folder.toString());
    Environment environment =
        new Environment(
            variables,
            folder,
            InstantSource.system(),
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err);
    Editor editor = new Editor(environment, FrontEnd.batch(environment.clock()));
    Editor.Exit exit = LispThread.call("batch", () -> editor.run(List.of(arguments)));
    assertThat(exit.problem()).isNull();
    return new Outcome(exit.status(), out.toString(UTF_8), err.toString(UTF_8));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void ertShowsTheFailingValuesWritesAReportAndExitsWithOne() throws IOException {
    write(
        "t.el",
        """
        (ert-deftest good () :tags '(ok) (should-error (car 1) :type 'wrong-type-argument))
        (ert-deftest bad () (ert-info ("hi") (should (< (+ 1 1) 0))))
        (ert-deftest absent () (skip-unless nil))
        """);
    variables.put("EMACS_TEST_JUNIT_REPORT", "r.xml");
    Outcome all = run("-l", "t.el", "-f", "ert-run-tests-batch-and-exit");
    assertThat(all.err())
        .contains("Info: hi", ":form (< 2 0)", "1 results as expected, 1 unexpected, 1 skipped");
    assertThat(all.status()).isEqualTo(1);
    assertThat(folder.resolve("r.xml")).content().contains("failures=\"1\"", "(&#60; 2 0)");
    assertThat(run("-l", "t.el", "--eval", "(ert-run-tests-batch-and-exit '(tag ok))").status())
        .isZero();
  }

  @Test
  void aQuitEndsOneTestAndFailsTheRun() {
    String tests = "(progn (ert-deftest a () (signal 'quit nil)) (ert-deftest b () t))";
    Outcome outcome = run("--eval", tests, "-f", "ert-run-tests-batch-and-exit");
    assertThat(outcome.err()).contains("QUIT  1/2  a", "passed  2/2  b", "1 unexpected");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void printingGoesToStandardOutputAndMessagesToStandardError() {
    assertThat(run("--eval", "(princ \"é\")", "--eval=(message \"%d\" 1)"))
        .isEqualTo(new Outcome(0, "é", "1\n"));
  }

  @Test
  void theStartingFolderKeepsTheNameThatTheShellUses() throws IOException {
    String show = "(princ default-directory)";
    assertThat(run("--eval", show).out()).isEqualTo("~/");

    variables.put("PWD", Files.createSymbolicLink(folder.resolve("link"), folder).toString());
    assertThat(run("--eval", show).out()).isEqualTo("~/link/");

    variables.put("PWD", "/");
    assertThat(run("--eval", show).out()).isEqualTo("~/");
    assertThat(run("--eval", show, "--chdir", "/usr").out()).isEqualTo("/usr/");
  }

  @Test
  void actionsRunInOrder() throws IOException {
    write("lib/greet.el", "(princ 2) (defun greet () (princ 3))");

    assertThat(run("--eval", "(princ 1)", "-L", "lib", "-l", "greet", "-f", "greet").out())
        .isEqualTo("123");
  }

  @Test
  void aPlaceAppliesToTheNextFileOnly() throws IOException {
    write("a", "one\ntwo\n");
    write("b", "one\ntwo\n");
    String show = "(princ (point))";

    assertThat(run("+2:3", "a", "--eval", show, "b", "--eval", show).out()).isEqualTo("71");
  }

  @Test
  void afterTwoDashesEverythingIsAFile() {
    String hook = "(add-hook 'find-file-hook (lambda () (princ (buffer-name))))";

    assertThat(run("--eval", hook, "--", "--version", "+3").out()).isEqualTo("--version+3");
  }

  @Test
  void aScriptMayUseUpItsArguments() throws IOException {
    write("tool", "#!/usr/bin/env wick\n(princ argv) (setq argv nil)");

    assertThat(run("--script", "tool", "--loud", "x")).isEqualTo(new Outcome(0, "(--loud x)", ""));
  }

  @Test
  void anUncaughtErrorGivesOneLineWithItsPlace() throws IOException {
    Path file = write("bad.el", "(princ 1)\n\n(error \"two\\nlines\")\n(princ 2)");

    assertThat(run("-l", "bad.el")).isEqualTo(new Outcome(255, "1", file + ":3: two\\nlines\n"));
  }

  @Test
  void debugOnErrorAddsABacktrace() {
    assertThat(run("--eval", "(progn (setq debug-on-error t) (defun f () (car 1)) (f))").err())
        .contains("\n  in f\n");
  }

  @Test
  void mistakesInTheCommandLineAreNamed() {
    assertThat(run("--bogus").err()).contains("Unknown option ‘--bogus’").hasLineCount(1);
    assertThat(run("-l").err()).isEqualTo("Option ‘-l’ requires an argument\n");
    assertThat(run("--eval", "1 2").err()).startsWith("Trailing garbage");
    assertThat(run("-l", "absent").err()).contains("absent").hasLineCount(1);
    assertThat(run("--chdir", "absent").status()).isEqualTo(255);
  }

  @Test
  void killEmacsRunsEveryHookFunctionAndSetsTheStatus() {
    String hooks =
        "(setq kill-emacs-hook (list (lambda () (error \"No\")) (lambda () (princ 'bye))))";

    Outcome outcome =
        run("--eval", hooks, "--eval", "(unwind-protect (kill-emacs 3) (princ 'cleanup))");

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out()).isEqualTo("bye");
    assertThat(outcome.err()).startsWith("Error in kill-emacs-hook");
  }

  @Test
  void promptsReadStandardInputUntilItEnds() {
    input = "Ana\nmaybe\ny\n";

    Outcome outcome =
        run(
            "--eval",
            "(princ (list (read-string \"Name: \") (y-or-n-p \"Ok?\")))",
            "--eval",
            "(read-string \"\")");

    assertThat(outcome.out())
        .isEqualTo("Name: Ok? (y or n) Please answer y or n.  Ok? (y or n) (Ana t)");
    assertThat(outcome.err()).endsWith("Error reading from stdin\n");
  }

  @Test
  void theLocaleThatTheLauncherReplacedComesBack() {
    String show = "(prin1 (list (getenv \"LC_ALL\") (getenv \"WICK_SAVED_LC_ALL\")))";
    variables.putAll(Map.of("LC_ALL", "C.UTF-8", "WICK_SAVED_LC_ALL", "=pt_PT"));
    assertThat(run("--eval", show).out()).isEqualTo("(\"pt_PT\" nil)");

    variables.put("WICK_SAVED_LC_ALL", "");
    assertThat(run("--eval", show).out()).isEqualTo("(nil nil)");
  }

  @Test
  void theInitFileIsLoadedOnlyWhenItsFolderIsNamed() throws IOException {
    write(".config/wick/init.el", "(princ 'loaded)");

    assertThat(run().out()).isEmpty();
    assertThat(run("--init-directory", ".config/wick").out()).isEqualTo("loaded");
    assertThat(run("--init-directory", ".config/wick", "-q").out()).isEmpty();
  }

  @Test
  void checkingTheInitFilePrintsEveryProblemWithNearNames() throws IOException {
    write(
        ".config/wick/init.el",
        """
        (colum-number-mode 1)
        (setq inhibit-startup-scren t)
        (use-package absent :init (error "Never") :bind ("C-c g" . absent-status))
        (global-set-key (kbd "C-c a") 'save-bufer)
        (defun unclosed ()
        (car 1)
        """);

    Outcome outcome = run("--check-init");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("init.el:1: ", "mean column-number-mode?"),
            line -> assertThat(line).contains("init.el:2: ", "mean inhibit-startup-screen?"),
            line -> assertThat(line).contains("init.el:3: ", "Package absent"),
            line -> assertThat(line).contains("init.el:4: ", "C-c a", "mean save-buffer?"),
            line -> assertThat(line).contains("init.el:5: ", "unbalanced"),
            line -> assertThat(line).contains("init.el:6: Wrong type"));
  }

  @Test
  void anInitFileForAGraphicalEmacsPassesTheCheck() throws IOException {
    write(
        ".config/wick/init.el",
        """
        (require 'package)
        (add-to-list 'package-archives '("local" . "~/archive/"))
        (package-initialize)
        (tool-bar-mode -1)
        (set-face-background 'cursor "red")
        """);

    assertThat(run("--check-init")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void debugInitAddsABacktraceToTheCheck() throws IOException {
    write(".config/wick/init.el", "(defun inner () (car 1))\n(inner)");

    assertThat(run("--check-init", "--debug-init").out()).contains("init.el:2: ", "in inner");
  }

  @Test
  void theValueOfAnOptionDoesNotChooseTheMode() {
    assertThat(LaunchMode.of(List.of("a", "-l", "b", "-batch"))).isEqualTo(LaunchMode.BATCH);
    assertThat(LaunchMode.of(List.of("--eval=1", "--script=x"))).isEqualTo(LaunchMode.BATCH);
    assertThat(LaunchMode.of(List.of("--file", "--batch"))).isEqualTo(LaunchMode.TERMINAL);
    assertThat(LaunchMode.of(List.of("--", "--help"))).isEqualTo(LaunchMode.TERMINAL);
  }

  @Test
  void headlessStepsRunInOrderOnAScreenOfTheGivenSize() throws IOException {
    write("a.txt", "one\n");

    Outcome outcome =
        run(
            "--headless",
            "a.txt",
            "--print-screen",
            "--eval",
            "(insert \"+\")",
            "--keys",
            "M-u C-x C-s",
            "--print-screen",
            "--size",
            "30x6");

    assertThat(outcome.out().lines()).hasSize(12).containsSubsequence("one", "+ONE");
    assertThat(outcome.status()).isZero();
    assertThat(folder.resolve("a.txt")).hasContent("+ONE");
  }

  @Test
  void aFailedHeadlessCommandSetsTheStatusEvenIfTheKeysThenExit() {
    assertThat(run("--headless", "--keys", "C-x b new RET C-f C-x C-c"))
        .isEqualTo(new Outcome(1, "", "End of buffer\n"));
  }

  @Test
  void anErrorInAHeadlessEditorIsSignalledInItsDriver() {
    String form =
        "(with-headless-editor (e) (condition-case failure (headless-eval e '(car 1)) (error (prin1 failure))))";

    assertThat(run("--eval", form).out()).isEqualTo("(wrong-type-argument listp 1)");
  }
}
