package dev.wick.editor.file.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Removes the {@link Stage} folders of processes that were killed while saving. */
public final class Leftovers {
  private static final Pattern NAME =
      Pattern.compile(
          Pattern.quote(Stage.PREFIX) + "([0-9]{1,10})(?:-([0-9a-z]{1,8}))?-[0-9a-z]{1,13}");

  /** No save takes this long, so a process that has the id by then is another one. */
  private static final Duration LONGEST_SAVE = Duration.ofDays(1);

  private Leftovers() {}

  /** Removes from {@code folder} the abandoned stages that belong to the user {@code uid}. */
  public static void sweep(Disk disk, Path folder, int uid, Instant now) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (isAbandoned(entry, uid, now)) {
          deleteIfPresent(disk, entry.resolve(Stage.DRAFT));
          deleteIfPresent(disk, entry);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static boolean isAbandoned(Path entry, int uid, Instant now) throws IOException {
    Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
    FileStatus status = name.matches() ? FileStatus.find(entry, NOFOLLOW_LINKS) : null;
    return status != null
        && status.isDirectory()
        && status.uid() == uid
        && (hasEnded(Long.parseLong(name.group(1)), name.group(2))
            || status.modified().toInstant().plus(LONGEST_SAVE).isBefore(now));
  }

  /** The processes of another machine cannot be seen from here, so they count as running. */
  private static boolean hasEnded(long pid, @Nullable String machine) {
    return !Machine.UNKNOWN.equals(machine)
        && Machine.mark().equals(machine)
        && ProcessHandle.of(pid).isEmpty();
  }

  private static void deleteIfPresent(Disk disk, Path file) throws IOException {
    try {
      disk.delete(file);
    } catch (NoSuchFileException gone) {
      // The kill came before the draft was made, or another editor is sweeping too.
    }
  }
}
