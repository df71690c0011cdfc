package dev.wick.editor.file.save;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.Umask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a complete new file and renames it into place. No symbolic link is followed. */
public final class Replacement {
  private static final int OWNER_ONLY = 0600;

  private Replacement() {}

  /** What to do when the new file cannot have the old one's owner, group and mode. */
  public enum Mismatch {
    GIVE_UP,
    ACCEPT
  }

  /**
   * Replaces or creates {@code file}, keeping its metadata. Returns false, having changed nothing,
   * if this file can only be written in place.
   */
  public static boolean save(Disk disk, Umask umask, Path file, Payload payload, Mismatch mismatch)
      throws IOException {
    FileStatus old = FileStatus.find(file);
    if (old != null && !old.isRegular()) {
      return false;
    }
    try (Stage stage = new Stage(disk, file)) {
      if (old == null) {
        fill(umask.open(disk, stage.draft(), Opening.NEW, 0666), payload);
      } else if (!draftLike(disk, file, stage.draft(), payload, mismatch)) {
        return false;
      }
      stage.publish();
      return true;
    } catch (IOException failure) {
      boolean unsuitable = Failures.meansMountInTheWay(failure) || Failures.meansForbidden(failure);
      if (unsuitable
          && mismatch == Mismatch.GIVE_UP
          && old != null
          && old.isSameFile(FileStatus.of(file))) {
        return false;
      }
      throw failure;
    }
  }

  /** Replaces or creates {@code file} so that only the user can read it. */
  public static void savePrivately(Disk disk, Path file, Payload payload) throws IOException {
    try (Stage stage = new Stage(disk, file)) {
      fill(disk.open(stage.draft(), Opening.NEW, OWNER_ONLY), payload);
      Stage.grantOwner(disk, stage.draft(), OWNER_ONLY);
      stage.publish();
    }
  }

  private static boolean draftLike(
      Disk disk, Path file, Path draft, Payload payload, Mismatch mismatch) throws IOException {
    FileStatus old = FileStatus.of(file);
    // Copying is Java's only way to carry over an ACL or a security label.
    disk.duplicate(file, draft);
    FileStatus copy = FileStatus.of(draft);
    if (!hasSameOwners(old, copy) && mismatch == Mismatch.GIVE_UP) {
      return false;
    }
    if (!Files.isWritable(draft)) {
      disk.setMode(draft, copy.permissions() | OWNER_ONLY);
    }
    try (Output out = disk.open(draft, Opening.TRUNCATE, OWNER_ONLY)) {
      payload.writeTo(out);
      // Writing clears the set-user-ID and set-group-ID bits.
      int mode = safeMode(old, copy);
      if (FileStatus.of(draft).permissions() != mode) {
        disk.setMode(draft, mode);
      }
      out.sync();
    }
    return mismatch == Mismatch.ACCEPT || FileStatus.of(draft).mode() == old.mode();
  }

  private static boolean hasSameOwners(FileStatus old, FileStatus copy) {
    return old.uid() == copy.uid() && old.gid() == copy.gid();
  }

  /** Returns as much of the old mode as grants nobody more, now that the owners may differ. */
  static int safeMode(FileStatus old, FileStatus copy) {
    if (hasSameOwners(old, copy)) {
      return old.permissions();
    }
    return withoutGroupPrivilege(old);
  }

  /** Returns the old mode with only those rights for group and others that both had. */
  static int withoutGroupPrivilege(FileStatus old) {
    int common = old.mode() & (old.mode() >> 3) & 07;
    return (old.mode() & 0700) | (common << 3) | common;
  }

  private static void fill(Output output, Payload payload) throws IOException {
    try (output) {
      payload.writeTo(output);
      output.sync();
    }
  }
}
