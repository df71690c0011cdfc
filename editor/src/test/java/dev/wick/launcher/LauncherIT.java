package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.launcher.Launch.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher with the real Java and the packaged jars. */
final class LauncherIT {
  @Test
  void itRunsThroughAChainOfLinksFromAnotherFolder(@TempDir Path folder) throws Exception {
    Path links = Files.createDirectory(folder.resolve("my links"));
    Files.createSymbolicLink(links.resolve("first"), Launch.LAUNCHER);
    Path link = Files.createSymbolicLink(links.resolve("wick"), Path.of("first"));
    Files.writeString(folder.resolve("here.el"), "(princ (+ 1 2))");

    Outcome outcome = new Launch(link, folder).run("-Q", "--batch", "-l", "here.el");

    assertThat(outcome).isEqualTo(new Outcome(0, "3", ""));
  }

  @Test
  void theExitStatusIsWicks(@TempDir Path folder) throws Exception {
    Outcome outcome =
        new Launch(Launch.LAUNCHER, folder).run("-Q", "--batch", "--eval", "(kill-emacs 7)");

    assertThat(outcome).isEqualTo(new Outcome(7, "", ""));
  }
}
