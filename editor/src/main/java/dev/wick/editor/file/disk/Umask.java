package dev.wick.editor.file.disk;

import dev.wick.lisp.annotation.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The permissions that new files are denied. A JVM cannot change its own umask, so files and
 * folders are made here, with whatever correction the editor's mask needs.
 */
@Service
public final class Umask {
  private static final int PERMISSIONS = 0777;
  private static final int USUAL = 022;

  /** What the kernel surely removes from the mode of a new file. */
  private final int surelyMasked;

  /** What it may remove. */
  private final int possiblyMasked;

  private int mask;

  /** Starts from the process's umask in octal, or from the usual one if that is not known. */
  public Umask(@Nullable String inherited) {
    int known = parse(inherited);
    mask = known < 0 ? USUAL : known;
    surelyMasked = Math.max(known, 0);
    possiblyMasked = known < 0 ? PERMISSIONS : known;
  }

  private static int parse(@Nullable String octal) {
    try {
      return octal == null ? -1 : Integer.parseInt(octal, 8) & PERMISSIONS;
    } catch (NumberFormatException notOctal) {
      return -1;
    }
  }

  /** Returns the permissions that new files may have. */
  public int allowed() {
    return ~mask & PERMISSIONS;
  }

  /** Sets the permissions that new files may have. */
  public void allow(int permissions) {
    mask = ~permissions & PERMISSIONS;
  }

  /** Opens a file as {@link Disk#open} does, but under this mask. */
  public Output open(Disk disk, Path file, Opening how, int mode) throws IOException {
    boolean corrects = needsCorrection(mode) && !Files.exists(file);
    Output output = disk.open(file, how, forKernel(mode));
    try {
      if (corrects) {
        correct(disk, file, mode);
      }
      return output;
    } catch (IOException failure) {
      output.close();
      throw failure;
    }
  }

  /** Makes a folder as {@link Disk#makeDirectory} does, but under this mask. */
  public void makeDirectory(Disk disk, Path directory, int mode) throws IOException {
    disk.makeDirectory(directory, forKernel(mode));
    if (needsCorrection(mode)) {
      correct(disk, directory, mode);
    }
  }

  /**
   * Leaves to the kernel what it removes anyway, so that a folder's default ACL can overrule it.
   */
  private int forKernel(int mode) {
    return mode & (allowed() | surelyMasked);
  }

  private boolean needsCorrection(int mode) {
    return (mode & allowed() & possiblyMasked) != 0;
  }

  private void correct(Disk disk, Path file, int mode) throws IOException {
    int actual = FileStatus.of(file).permissions();
    int wanted = actual | (mode & allowed());
    if (wanted != actual) {
      disk.setMode(file, wanted);
    }
  }
}
