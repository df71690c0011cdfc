package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.launcher.Launch.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that users install. */
final class TarballIT {
  @Test
  void unpackedInAFolderWithSpacesItEditsAFileAndDocumentsEveryOption(@TempDir Path folder)
      throws Exception {
    Path tarball = Path.of(System.getProperty("wick.tarball"));
    Path place = Files.createDirectory(folder.resolve("my programs"));
    Process tar =
        new ProcessBuilder("tar", "-xzf", tarball.toString()).directory(place.toFile()).start();
    assertThat(tar.waitFor()).isZero();
    Path root = place.resolve(tarball.getFileName().toString().replace(".tar.gz", ""));
    Path launcher = root.resolve("bin/wick");

    Outcome edit = new Launch(launcher, folder).run("--headless", "a.txt", "--keys", "h i C-x C-s");
    String help = new Launch(launcher, folder).run("--help").out();

    assertThat(edit).isEqualTo(new Outcome(0, "", ""));
    assertThat(folder.resolve("a.txt")).hasContent("hi");
    assertThat(root.resolve("sample-init/init.el")).isNotEmptyFile();
    List<String> options =
        Pattern.compile("--[a-z][a-z-]+").matcher(help).results().map(MatchResult::group).toList();
    assertThat(options).contains("--batch");
    assertThat(Files.readString(root.resolve("share/man/man1/wick.1")).replace("\\-", "-"))
        .contains(options);
    assertThat(root.resolve("share/bash-completion/completions/wick")).content().contains(options);
  }
}
