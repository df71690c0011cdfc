package dev.wick.editor.file.save;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Makes backups. Each appears whole, and replaces whatever had its name without following it. */
public final class Backups {
  private Backups() {}

  /**
   * Makes {@code backup} a further name of {@code file}. Returns false, having changed nothing, if
   * the file system will not link the two.
   */
  public static boolean link(Disk disk, Path file, Path backup) throws IOException {
    try (Stage stage = new Stage(disk, backup)) {
      try {
        disk.link(file, stage.draft());
      } catch (FileSystemException refused) {
        return false;
      }
      stage.publish();
      return true;
    }
  }

  /** Makes {@code backup} a copy of {@code file}, with its times and no wider access. */
  public static void copy(Disk disk, Path file, Path backup) throws IOException {
    try (Stage stage = new Stage(disk, backup)) {
      disk.duplicate(file, stage.draft());
      disk.sync(stage.draft());
      FileStatus copy = FileStatus.of(stage.draft());
      int mode = Replacement.safeMode(FileStatus.of(file), copy) & 0777;
      if (copy.permissions() != mode) {
        disk.setMode(stage.draft(), mode);
      }
      stage.publish();
    }
  }
}
