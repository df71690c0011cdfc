package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.FileStatus;
import dev.wick.editor.file.disk.NativeNames;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Asks the file system about files, changing nothing. */
final class StatusBuiltins {
  private static final String GETTING = "Getting attributes";

  private StatusBuiltins() {}

  static LinkOption[] links(boolean nofollow) {
    return nofollow ? new LinkOption[] {NOFOLLOW_LINKS} : new LinkOption[0];
  }

  @Builtin(
      name = "file--is",
      doc =
          """
          Return t if FILE can be reached and has QUALITY.
          That is `present', `regular', `directory', `readable', `writable' or `executable'.""")
  static boolean is(FileName file, Symbol quality) {
    Path path = file.path();
    return switch (quality.name()) {
      case "present" -> Files.exists(path);
      case "regular" -> Files.isRegularFile(path);
      case "directory" -> Files.isDirectory(path);
      case "readable" -> Files.isReadable(path);
      case "writable" -> Files.isWritable(path);
      case "executable" -> Files.isExecutable(path);
      default -> throw Errors.outOfRange(quality);
    };
  }

  @Builtin(
      name = "file--unreadable-error",
      doc = "Return (CONDITION . REASON) if FILE cannot be read, and otherwise nil.")
  static Object unreadableError(Interpreter lisp, FileName file) {
    try {
      Path path = file.path();
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
      return NIL;
    } catch (IOException failure) {
      String condition = failure instanceof NoSuchFileException ? "file-missing" : "file-error";
      return new Cons(lisp.intern(condition), LispString.of(Failures.reason(failure)));
    }
  }

  @Builtin(
      name = "file--link-target",
      doc = "Return what the symbolic link FILE holds, or nil if it is not one.")
  static @Nullable String linkTarget(FileName file) {
    try {
      Path path = file.path();
      return Files.isSymbolicLink(path) ? NativeNames.toName(Files.readSymbolicLink(path)) : null;
    } catch (IOException failure) {
      throw file.error("Reading symbolic link", failure);
    }
  }

  @Builtin(
      name = "file--status",
      doc =
          """
          Return a list like that of `file-attributes' for FILE, or nil if it is absent.
          The mode is a number. Non-nil NOFOLLOW describes a symbolic link itself,
          and non-nil NAMED gives the owner and group as strings.""")
  static Object status(FileName file, @Opt boolean nofollow, boolean named) {
    try {
      FileStatus status = FileStatus.find(file.path(), links(nofollow));
      if (status == null) {
        return NIL;
      }
      PosixFileAttributes names =
          named
              ? Files.readAttributes(file.path(), PosixFileAttributes.class, links(nofollow))
              : null;
      return Lists.of(
          status.isSymbolicLink()
              ? Conversions.toLisp(linkTarget(file))
              : Symbol.of(status.isDirectory()),
          (long) status.links(),
          names == null
              ? Integer.toUnsignedLong(status.uid())
              : LispString.of(names.owner().getName()),
          names == null
              ? Integer.toUnsignedLong(status.gid())
              : LispString.of(names.group().getName()),
          timestamp(status.accessed()),
          timestamp(status.modified()),
          timestamp(status.changed()),
          Integers.of(status.size()),
          (long) status.mode(),
          T,
          Integers.of(status.inode()),
          Integers.of(status.device()));
    } catch (IOException failure) {
      throw file.error(GETTING, failure);
    }
  }

  private static Object timestamp(FileTime time) {
    Instant instant = time.toInstant();
    long seconds = instant.getEpochSecond();
    long nanos = instant.getNano();
    return Lists.of(seconds >> 16, seconds & 0xFFFF, nanos / 1000, nanos % 1000 * 1000);
  }

  @Builtin(
      name = "file--entries",
      doc = "Return the names in DIRECTORY in no order, dot and dot-dot among them.")
  static List<String> entries(Interpreter lisp, FileName directory) {
    List<String> names = new ArrayList<>(List.of(".", ".."));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory.path())) {
      for (Path entry : entries) {
        lisp.checkQuit();
        names.add(NativeNames.toName(entry.getFileName()));
      }
      return names;
    } catch (DirectoryIteratorException failure) {
      throw directory.error("Reading directory", Objects.requireNonNull(failure.getCause()));
    } catch (IOException failure) {
      throw directory.error("Opening directory", failure);
    }
  }

  @Builtin(
      name = "file--space",
      doc = "Return (TOTAL FREE AVAILABLE), in bytes, for the file system that holds FILE.")
  static Object space(FileName file) {
    try {
      FileStore store = Files.getFileStore(file.path());
      return Lists.of(
          Integers.of(store.getTotalSpace()),
          Integers.of(store.getUnallocatedSpace()),
          Integers.of(store.getUsableSpace()));
    } catch (IOException failure) {
      throw file.error("Getting file system status", failure);
    }
  }
}
