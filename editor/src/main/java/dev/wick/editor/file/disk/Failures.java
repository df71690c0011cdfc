package dev.wick.editor.file.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;

/** Recovers the system's own words from the exceptions into which Java sorts them. */
public final class Failures {
  private static final String LOOP = "Too many levels of symbolic links";
  private static final String NOT_A_DIRECTORY = "Not a directory";

  private Failures() {}

  /** Returns the reason for a failure as {@code strerror} gives it, without any file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "File exists";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof NotDirectoryException) {
      return NOT_A_DIRECTORY;
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    if (reason == null) {
      return "Input/output error";
    }
    return reason.startsWith(LOOP) ? LOOP : reason;
  }

  /** Tells whether a failure only says that a name leads to no file. */
  public static boolean meansAbsent(IOException failure) {
    String reason = reason(failure);
    return failure instanceof NoSuchFileException
        || reason.equals(NOT_A_DIRECTORY)
        || reason.equals(LOOP)
        || reason.equals("File name too long");
  }

  /** Tells whether a rename failed because a mount is in its way. */
  public static boolean meansMountInTheWay(IOException failure) {
    return failure instanceof AtomicMoveNotSupportedException
        || reason(failure).toLowerCase(Locale.ROOT).endsWith("resource busy");
  }

  /** Tells whether a failure is a matter of rights, not of the disk's health or space. */
  public static boolean meansForbidden(IOException failure) {
    return failure instanceof AccessDeniedException
        || reason(failure).equals("Operation not permitted");
  }

  /** Tells whether a failure to lock a file says that its file system cannot do that. */
  public static boolean meansNoLocks(IOException failure) {
    String reason = reason(failure);
    return reason.equals("No locks available")
        || reason.equals("Function not implemented")
        || reason.endsWith("not supported");
  }
}
