package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the command line that only a real process has. */
@EnabledOnOs(OS.LINUX)
final class CommandLineIT {
  @TempDir Path folder;

  @Test
  void withoutATerminalItSaysSoAndFails() throws Exception {
    Launch.Outcome outcome = withoutTerminal("notes");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("No terminal", "--batch").hasLineCount(1);
  }

  @Test
  void anUnknownOptionIsNamedEvenWithoutATerminal() throws Exception {
    assertThat(withoutTerminal("--bogus").err()).contains("--bogus").hasLineCount(1);
  }

  @Test
  void anArgumentThatIsNotUtf8KeepsItsBytes() throws Exception {
    String form = "(progn (princ (append (pop argv) nil)) (princ argv) (setq argv nil))";
    String script = "exec \"$0\" --batch --eval \"$1\" \"$(printf 'a\\377')\" '' z";

    Launch.Outcome outcome =
        new Launch(Path.of("sh"), folder).run("-c", script, Launch.LAUNCHER.toString(), form);

    assertThat(outcome).isEqualTo(new Launch.Outcome(0, "(97 4194303)( z)", ""));
  }

  @Test
  void childrenActOnSignalsThatWickWasStartedIgnoring() throws Exception {
    String form =
        """
        (dolist (signal '(hup int quit))
          (let ((child (make-process :name "nap" :command '("sh" "-c" "echo; exec sleep 20")
                                     :filter #'ignore :sentinel #'ignore)))
            (accept-process-output child)
            (signal-process child signal)
            (while (process-live-p child)
              (accept-process-output child))
            (princ (process-exit-status child))))""";
    String script = "ulimit -c 0; trap '' HUP INT QUIT; exec \"$0\" --batch --eval \"$1\"";

    Launch.Outcome outcome =
        new Launch(Path.of("sh"), folder).run("-c", script, Launch.LAUNCHER.toString(), form);

    assertThat(outcome).isEqualTo(new Launch.Outcome(0, "123", ""));
  }

  private Launch.Outcome withoutTerminal(String argument) throws Exception {
    return new Launch(Path.of("setsid"), folder)
        .run("--wait", Launch.LAUNCHER.toString(), argument);
  }
}
