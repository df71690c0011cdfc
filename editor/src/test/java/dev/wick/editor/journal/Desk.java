package dev.wick.editor.journal;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A folder with a file called notes, and a state folder that outlives each editor. */
final class Desk {
  static final String RECOVER = "M-x recover-this-file RET yes RET";

  final Path dir;
  final Path notes;
  final Path journalFolder;

  Desk(Path folder) throws IOException {
    dir = folder.toRealPath();
    notes = Files.writeString(dir.resolve("notes"), "milk\n");
    journalFolder = dir.resolve("state/wick/journal");
  }

  HeadlessEditor.Builder editor(String... arguments) {
    return HeadlessEditor.builder()
        .directory(dir)
        .environment(Map.of("XDG_STATE_HOME", dir.resolve("state").toString()))
        .arguments(arguments);
  }

  HeadlessEditor visit() {
    return editor("notes").start();
  }

  List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(journalFolder)) {
      return files.toList();
    }
  }

  /** Closes the editor but keeps its journal as it is now, as a kill would. Returns its name. */
  Path crash(HeadlessEditor editor) throws IOException {
    Map<Path, byte[]> before = new HashMap<>();
    for (Path journal : journals()) {
      before.put(journal, Files.readAllBytes(journal));
    }
    editor.close();
    before.keySet().removeAll(journals());
    Path own = before.keySet().iterator().next();
    return Files.write(own, Objects.requireNonNull(before.get(own)));
  }
}
