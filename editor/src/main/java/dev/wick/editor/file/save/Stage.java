package dev.wick.editor.file.save;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A private folder beside a file, in which its successor is made ready. Nobody else can read the
 * draft while its owner and mode are being set, or plant a link at its name. The folder's name is
 * short, so it fits wherever the file's does, and holds the process's id and {@link Machine} for
 * {@link Leftovers}.
 */
final class Stage implements Closeable {
  static final String PREFIX = ".wick-";
  static final String DRAFT = "draft";

  private final Disk disk;
  private final Path target;
  private final Path folder;

  Stage(Disk disk, Path target) throws IOException {
    this.disk = disk;
    this.target = target;
    String owner = ProcessHandle.current().pid() + "-" + Machine.mark();
    folder = target.resolveSibling(PREFIX + owner + "-" + uniqueWord());
    disk.makeDirectory(folder, 0700);
    grantOwner(disk, folder, 0700);
  }

  /** Gives the owner back what an unusual umask has taken. */
  static void grantOwner(Disk disk, Path file, int wanted) throws IOException {
    int actual = FileStatus.of(file).permissions();
    if ((actual & wanted) != wanted) {
      disk.setMode(file, actual | wanted);
    }
  }

  static String uniqueWord() {
    return Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
  }

  Path draft() {
    return folder.resolve(DRAFT);
  }

  /** Gives the draft the file's name, for good. */
  void publish() throws IOException {
    disk.rename(draft(), target);
    syncFolderOf(disk, target);
  }

  static void syncFolderOf(Disk disk, Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.getParent());
    // A drop box can be written to but not opened.
    if (Files.isReadable(parent)) {
      disk.sync(parent);
    }
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(draft(), NOFOLLOW_LINKS)) {
      disk.delete(draft());
    }
    disk.delete(folder);
  }
}
