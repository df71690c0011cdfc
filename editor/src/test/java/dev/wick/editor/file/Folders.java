package dev.wick.editor.file;

import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the tests of files share. */
final class Folders {
  private Folders() {}

  /** Returns settings under which {@code folder} does not count as temporary. */
  static HeadlessEditor.Builder editorIn(Path folder) {
    return HeadlessEditor.builder()
        .directory(folder)
        .environment(Map.of("TMPDIR", folder.resolve("scratch").toString()));
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  static int mode(Path file) throws IOException {
    return FileStatus.of(file).permissions();
  }

  static long inode(Path file) throws IOException {
    return FileStatus.of(file).inode();
  }
}
