package dev.wick.editor.headless;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Holds the folders that stand in for the user's home and for TMPDIR. */
record ScratchHome(Path folder) {
  static ScratchHome create() {
    try {
      ScratchHome scratch = new ScratchHome(Files.createTempDirectory("wick").toRealPath());
      Files.createDirectory(scratch.home());
      Files.createDirectory(scratch.temporary());
      return scratch;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a home folder for the editor", e);
    }
  }

  Path home() {
    return folder.resolve("home");
  }

  Path temporary() {
    return folder.resolve("tmp");
  }

  void delete() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot delete " + folder, e);
    }
  }
}
