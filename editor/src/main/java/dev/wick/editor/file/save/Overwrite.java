package dev.wick.editor.file.save;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.Umask;
import java.io.IOException;
import java.nio.file.Path;

/** Writes new contents into the very same file, with a rescue copy of the old ones meanwhile. */
public final class Overwrite {
  private Overwrite() {}

  /**
   * Writes {@code payload} over {@code file}. A failure puts the old contents back. If that fails
   * too, the rescue copy stays in {@code rescueFolder} and the exception names it.
   */
  public static void save(Disk disk, Umask umask, Path file, Payload payload, Path rescueFolder)
      throws IOException {
    FileStatus old = FileStatus.find(file);
    if (old == null) {
      create(disk, umask, file, payload);
    } else if (old.isRegular()) {
      overwrite(disk, file, payload, RescueCopy.make(disk, file, rescueFolder));
      // Writing clears the set-user-ID and set-group-ID bits, which only the owner may put back.
      if (FileStatus.of(file).mode() != old.mode()) {
        restoreMode(disk, file, old);
      }
    } else {
      try (Output out = disk.open(file, Opening.OVERWRITE, 0)) {
        payload.writeTo(out);
      }
    }
  }

  private static void create(Disk disk, Umask umask, Path file, Payload payload)
      throws IOException {
    try (Output out = umask.open(disk, file, Opening.NEW, 0666)) {
      payload.writeTo(out);
      out.sync();
    }
    Stage.syncFolderOf(disk, file);
  }

  private static void overwrite(Disk disk, Path file, Payload payload, RescueCopy rescue)
      throws IOException {
    boolean opened = false;
    try (Output out = disk.open(file, Opening.OVERWRITE, 0600)) {
      opened = true;
      fill(out, payload);
    } catch (IOException failure) {
      if (opened) {
        putBack(disk, file, rescue, failure);
      }
      rescue.discardAfter(failure);
      throw failure;
    }
    rescue.discard();
  }

  /** Truncating comes last, so that the old contents keep their space on a full disk. */
  private static void fill(Output out, Payload payload) throws IOException {
    payload.writeTo(out);
    out.truncateHere();
    out.sync();
  }

  private static void putBack(Disk disk, Path file, RescueCopy rescue, IOException failure)
      throws IOException {
    try (Output out = disk.open(file, Opening.OVERWRITE, 0600)) {
      fill(out, rescue);
    } catch (IOException again) {
      throw new IOException(
          Failures.reason(failure) + " (the old text is in " + rescue.name() + ")", again);
    }
  }

  private static void restoreMode(Disk disk, Path file, FileStatus old) throws IOException {
    try {
      disk.setMode(file, old.permissions());
    } catch (IOException failure) {
      if (!Failures.meansForbidden(failure)) {
        throw failure;
      }
    }
  }
}
