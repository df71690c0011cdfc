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

  private Launch.Outcome withoutTerminal(String argument) throws Exception {
    return new Launch(Path.of("setsid"), folder)
        .run("--wait", Launch.LAUNCHER.toString(), argument);
  }
}
