package dev.wick.editor.file;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.Umask;
import dev.wick.editor.file.save.Backups;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies files, either into the target as {@code cp} does or whole in its place. */
final class CopyBuiltins {
  private static final int BUFFER_SIZE = 256 * 1024;

  private CopyBuiltins() {}

  @Builtin(
      name = "file--copy",
      doc =
          """
          Copy the bytes of FROM to TO, which must not exist if EXCLUSIVE is non-nil.
          Non-nil TIMES, OWNERS and PERMISSIONS copy those too, owners as far as allowed.""")
  static void copy(
      Interpreter lisp,
      Disk disk,
      FileName from,
      FileName to,
      boolean exclusive,
      boolean times,
      boolean owners,
      boolean permissions) {
    FileStatus source = source(from, to);
    // The copy stays private until it has the owners that its mode was meant for.
    int mode = source.mode() & (owners ? 0700 : 0777);
    Umask umask = lisp.service(Umask.class);
    try {
      boolean isNew = !Files.exists(to.path());
      Opening how = exclusive ? Opening.NEW : Opening.TRUNCATE;
      try (InputStream in = Channels.newInputStream(ReadingBuiltins.open(from));
          Output out = WritingBuiltins.open(disk, umask, to, how, mode)) {
        byte[] buffer = new byte[BUFFER_SIZE];
        for (int count = read(from, in, buffer); count >= 0; count = read(from, in, buffer)) {
          out.write(buffer, 0, count);
          lisp.checkQuit();
        }
      } catch (IOException failure) {
        throw to.error("Write error", failure);
      }
      int allowed = owners ? copyOwners(disk, source, to.path()) : 07777;
      if (permissions || (owners && isNew)) {
        disk.setMode(to.path(), source.mode() & allowed & (permissions ? 07777 : umask.allowed()));
      }
      if (times) {
        disk.setTimes(to.path(), source.accessed(), source.modified());
      }
    } catch (IOException failure) {
      throw to.error("Copying attributes", failure);
    }
  }

  private static int read(FileName file, InputStream in, byte[] buffer) {
    try {
      return in.read(buffer);
    } catch (IOException failure) {
      throw file.error("Read error", failure);
    }
  }

  private static FileStatus source(FileName from, FileName to) {
    try {
      FileStatus source = FileStatus.of(from.path());
      if (!source.isRegular()) {
        String reason = source.isDirectory() ? "Is a directory" : "Invalid argument";
        throw from.error("Non-regular file", new IOException(reason));
      }
      if (!Files.isReadable(from.path())) {
        throw new AccessDeniedException(from.name());
      }
      if (Files.exists(to.path()) && source.isSameFile(FileStatus.of(to.path()))) {
        throw new LispError(
            "file-error", "Input and output files are the same", from.name(), to.name());
      }
      return source;
    } catch (IOException failure) {
      throw from.error("Opening input file", failure);
    }
  }

  /** Copies the group and the owner where allowed, and returns the mode bits that remain safe. */
  private static int copyOwners(Disk disk, FileStatus source, Path copy) throws IOException {
    int allowed = 01707;
    try {
      disk.setGroup(copy, source.gid());
      allowed |= 02070;
      disk.setOwner(copy, source.uid());
      allowed |= 04000;
    } catch (IOException failure) {
      if (!Failures.meansForbidden(failure)) {
        throw failure;
      }
    }
    return allowed;
  }

  @Builtin(
      name = "file--copy-whole",
      doc =
          """
          Put in place of TO a copy of FILE that is no more readable.
          With non-nil NARROW, its group gets no more rights than others have.""")
  static void copyWhole(Disk disk, FileName file, FileName to, @Opt boolean narrow) {
    Backups.GroupRights rights = narrow ? Backups.GroupRights.DROP : Backups.GroupRights.KEEP;
    try {
      Backups.copy(disk, file.path(), to.path(), rights);
    } catch (IOException failure) {
      throw file.error("Copying", failure, to);
    }
  }
}
