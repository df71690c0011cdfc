package dev.wick.editor.file;

import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.NativeNames;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An absolute file name as the argument of a built-in. */
record FileName(String name) {
  private static final String QUOTE = "/:";

  static FileName fromLisp(Object value) {
    String name = Conversions.toText(value);
    if (name.indexOf('\0') >= 0) {
      throw Errors.wrongType("filenamep", value);
    }
    return new FileName(name);
  }

  Path path() {
    String plain = name.startsWith(QUOTE) ? "/" + name.substring(QUOTE.length()) : name;
    // Java drops a final slash, and with it the demand that the name be a folder's.
    return NativeNames.toPath(plain.endsWith("/") ? plain + "." : plain);
  }

  /** Returns the Lisp error for a failure of {@code operation} on this file. */
  LispError error(String operation, IOException failure) {
    return failure instanceof FileAlreadyExistsException
        ? new LispError(condition(failure), Failures.reason(failure), name)
        : new LispError(condition(failure), operation, Failures.reason(failure), name);
  }

  /** Returns the Lisp error for a failure of {@code operation} from this file to {@code other}. */
  LispError error(String operation, IOException failure, FileName other) {
    return failure instanceof FileAlreadyExistsException
        ? other.error(operation, failure)
        : new LispError(condition(failure), operation, Failures.reason(failure), name, other.name);
  }

  private static String condition(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "file-missing";
    }
    return failure instanceof FileAlreadyExistsException ? "file-already-exists" : "file-error";
  }
}
