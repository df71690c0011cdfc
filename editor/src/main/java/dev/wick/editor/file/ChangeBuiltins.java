package dev.wick.editor.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.file.disk.Umask;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** Changes names, folders and metadata. */
final class ChangeBuiltins {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private ChangeBuiltins() {}

  @Builtin(
      name = "default-file-modes",
      doc = "Return the permissions that new files may have: the complement of the umask.")
  static int defaultFileModes(Umask umask) {
    return umask.allowed();
  }

  @Builtin(
      name = "set-default-file-modes",
      doc =
          """
          Let files and folders made from now on have at most the permissions in MODE.
          A new text file is never executable, whatever MODE says.""")
  static void setDefaultFileModes(Umask umask, long mode) {
    umask.allow((int) mode);
  }

  @Builtin(
      name = "file--set-mode",
      doc = "Give FILE the mode bits MODE. Non-nil NOFOLLOW refuses a symbolic link.")
  static void setMode(Disk disk, FileName file, long mode, boolean nofollow) {
    try {
      if (nofollow && Files.isSymbolicLink(file.path())) {
        throw new IOException("Operation not supported");
      }
      disk.setMode(file.path(), (int) mode & 07777);
    } catch (IOException failure) {
      throw file.error("Doing chmod", failure);
    }
  }

  @Builtin(
      name = "file--set-times",
      doc =
          """
          Set the access and modification times of FILE to NANOSECONDS since 1970.
          Non-nil NOFOLLOW changes a symbolic link itself.""")
  static void setTimes(Disk disk, FileName file, Object nanoseconds, boolean nofollow) {
    BigInteger nanos =
        nanoseconds instanceof Bignum big
            ? big.toBigInteger()
            : BigInteger.valueOf(Conversions.toLong(nanoseconds));
    if (nanos.bitLength() >= Long.SIZE) {
      throw Errors.error("Specified time is not representable");
    }
    long count = nanos.longValue();
    FileTime time =
        FileTime.from(Instant.ofEpochSecond(count / NANOS_PER_SECOND, count % NANOS_PER_SECOND));
    try {
      disk.setTimes(file.path(), time, time, StatusBuiltins.links(nofollow));
    } catch (IOException failure) {
      throw file.error("Setting file times", failure);
    }
  }

  @Builtin(
      name = "file--rename",
      doc = "Rename FROM to TO and return t, or return nil if they are on different file systems.")
  static boolean rename(Disk disk, FileName from, FileName to) {
    try {
      disk.rename(from.path(), to.path());
      return true;
    } catch (AtomicMoveNotSupportedException acrossFileSystems) {
      return false;
    } catch (IOException failure) {
      throw from.error("Renaming", failure, to);
    }
  }

  @Builtin(name = "file--link", doc = "Give the file EXISTING the further name ADDED.")
  static void link(Disk disk, FileName existing, FileName added) {
    try {
      disk.link(existing.path(), added.path());
    } catch (IOException failure) {
      throw existing.error("Adding new name", failure, added);
    }
  }

  @Builtin(name = "file--symlink", doc = "Make ADDED a symbolic link that holds TARGET.")
  static void symlink(Disk disk, FileName target, FileName added) {
    try {
      disk.symlink(NativeNames.toPath(target.name()), added.path());
    } catch (IOException failure) {
      throw target.error("Making symbolic link", failure, added);
    }
  }

  @Builtin(name = "file--delete", doc = "Remove the name FILE if it exists. It is not a folder.")
  static void delete(Disk disk, FileName file) {
    try {
      if (Files.isDirectory(file.path(), NOFOLLOW_LINKS)) {
        throw new LispError("file-error", "Removing old name: is a directory", file.name());
      }
      disk.delete(file.path());
    } catch (IOException failure) {
      if (!(failure instanceof NoSuchFileException)) {
        throw file.error("Removing old name", failure);
      }
    }
  }

  @Builtin(name = "file--make-directory", doc = "Make the folder DIRECTORY in an existing one.")
  static void makeDirectory(Disk disk, Umask umask, FileName directory) {
    try {
      umask.makeDirectory(disk, directory.path(), 0777);
    } catch (IOException failure) {
      throw directory.error("Creating directory", failure);
    }
  }

  @Builtin(name = "file--delete-directory", doc = "Remove the empty folder DIRECTORY.")
  static void deleteDirectory(Disk disk, FileName directory) {
    try {
      if (!FileStatus.of(directory.path(), NOFOLLOW_LINKS).isDirectory()) {
        throw new NotDirectoryException(directory.name());
      }
      disk.delete(directory.path());
    } catch (IOException failure) {
      throw directory.error("Removing directory", failure);
    }
  }
}
