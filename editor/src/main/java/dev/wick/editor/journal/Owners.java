package dev.wick.editor.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;

/** Tells a journal that is in use from one that was left behind. */
final class Owners {
  private Owners() {}

  /**
   * Whether process {@code pid} still writes {@code journal}. The number alone cannot tell, as it
   * comes round again and one process may run many editors.
   */
  static boolean isInUse(Path journal, long pid) throws IOException {
    if (!Files.isDirectory(Path.of("/proc/self/fd"))) {
      Instant written = Files.getLastModifiedTime(journal).toInstant();
      return ProcessHandle.of(pid)
          .flatMap(process -> process.info().startInstant())
          .filter(started -> !started.isAfter(written))
          .isPresent();
    }
    // There is no list for a process that has ended, or that is another user's.
    String[] descriptors = Path.of("/proc/" + pid + "/fd").toFile().list();
    if (descriptors == null) {
      return false;
    }
    Path real = journal.toRealPath();
    for (String descriptor : descriptors) {
      if (leadsTo(Path.of("/proc/" + pid + "/fd", descriptor), real)) {
        return true;
      }
    }
    return false;
  }

  private static boolean leadsTo(Path descriptor, Path file) throws IOException {
    try {
      return Files.readSymbolicLink(descriptor).equals(file);
    } catch (NoSuchFileException closedMeanwhile) {
      return false;
    }
  }
}
