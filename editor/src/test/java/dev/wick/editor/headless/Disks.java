package dev.wick.editor.headless;

import dev.wick.editor.file.disk.Disk;

/** Lets tests in other packages reach the seam that is no part of the public API. */
public final class Disks {
  private Disks() {}

  /** Sends all the writing of the editor that {@code builder} starts through {@code disk}. */
  public static HeadlessEditor.Builder using(Disk disk, HeadlessEditor.Builder builder) {
    return builder.disk(disk);
  }
}
