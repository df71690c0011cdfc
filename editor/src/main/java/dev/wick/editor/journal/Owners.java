package dev.wick.editor.journal;

import dev.wick.editor.file.disk.Failures;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;

/** Tells a journal that is in use from one that was left behind. */
final class Owners {
  private Owners() {}

  /** Whether an editor still writes {@code journal}, which is named after process {@code pid}. */
  static boolean isInUse(Path journal, long pid) throws IOException {
    // In this order, as looking at the lock of one of our own journals would release it.
    return isOpenHere(journal, pid) || isLocked(journal);
  }

  /** The lock shows a writer on another machine or in another container. */
  private static boolean isLocked(Path journal) throws IOException {
    // The writer locks before its first byte, and must not find us in its way.
    if (Files.size(journal) == 0) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(journal)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return true;
    } catch (IOException failure) {
      if (Failures.meansNoLocks(failure)) {
        return false;
      }
      throw failure;
    }
  }

  /** The number alone cannot tell, as it comes round again and one process may run many editors. */
  private static boolean isOpenHere(Path journal, long pid) throws IOException {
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
    } catch (NoSuchFileException | AccessDeniedException closedOrAnothers) {
      return false;
    }
  }
}
