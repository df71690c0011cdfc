package dev.wick.editor.file.save;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Makes backups. Each appears whole, and replaces whatever had its name without following it. */
public final class Backups {
  private Backups() {}

  /** What a copy does with the rights that its original grants the group but not others. */
  public enum GroupRights {
    KEEP,
    /** For a folder whose default ACL would hand those rights to further users. */
    DROP
  }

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
  public static void copy(Disk disk, Path file, Path backup, GroupRights rights)
      throws IOException {
    try (Stage stage = new Stage(disk, backup)) {
      disk.duplicate(file, stage.draft());
      disk.sync(stage.draft());
      FileStatus copy = FileStatus.of(stage.draft());
      FileStatus old = FileStatus.of(file);
      int mode =
          rights == GroupRights.KEEP
              ? Replacement.safeMode(old, copy) & 0777
              : Replacement.withoutGroupPrivilege(old);
      if (copy.permissions() != mode) {
        disk.setMode(stage.draft(), mode);
      }
      stage.publish();
    }
  }
}
