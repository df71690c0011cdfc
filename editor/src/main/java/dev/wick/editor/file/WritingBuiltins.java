package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.coding.Encoder;
import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.Umask;
import dev.wick.editor.file.save.Payload;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/**
 * Writes text straight into a file, as {@code write-region} does. A character that the coding
 * system lacks is an error before the file is touched. C-g cuts a write short only on a pipe or a
 * device.
 */
final class WritingBuiltins {
  private static final String WRITING = "Writing";

  private WritingBuiltins() {}

  @Builtin(
      name = "file--write",
      doc =
          """
          Write SOURCE into FILE with CODING, and sync it if SYNC is non-nil.
          PLACE is nil to replace the contents, a byte offset, or t for the end.
          Non-nil EXCLUSIVE insists on a new file.""")
  static void write(
      Interpreter lisp,
      Disk disk,
      Umask umask,
      Source source,
      FileName file,
      Coding coding,
      Object place,
      boolean exclusive,
      boolean sync) {
    source.requireEncodable(coding);
    long offset = place instanceof Long ? Conversions.toNaturalLong(place) : 0;
    Opening how = exclusive ? Opening.NEW : opening(place);
    if (SpecialFile.is(file.path())) {
      writeSpecial(lisp, disk, umask, source.encodedAs(coding), file, how, offset);
      return;
    }
    try (Progress progress = new Progress(lisp, WRITING, file);
        Output out = open(disk, umask, file, how, 0666)) {
      OutputStream watched = progress.watching(out, source.text().byteLength());
      if (offset > 0) {
        out.seek(offset);
      }
      if (offset > 0 || (how == Opening.APPEND && Files.size(file.path()) > 0)) {
        Encoder.append(source.text(), coding.system(), watched);
      } else {
        Encoder.write(source.text(), coding.system(), watched);
      }
      if (sync) {
        out.sync();
      }
    } catch (IOException failure) {
      throw file.error("Write error", failure);
    }
  }

  static void writeSpecial(
      Interpreter lisp,
      Disk disk,
      Umask umask,
      Payload payload,
      FileName file,
      Opening how,
      long offset) {
    try (Progress progress = new Progress(lisp, WRITING, file)) {
      SpecialFile.await(
          lisp,
          file.path(),
          progress,
          () -> {
            try (Output out = open(disk, umask, file, how, 0666)) {
              if (offset > 0) {
                out.seek(offset);
              }
              payload.writeTo(out);
            }
          });
    } catch (IOException failure) {
      throw file.error("Write error", failure);
    }
  }

  private static Opening opening(Object place) {
    if (place == NIL) {
      return Opening.TRUNCATE;
    }
    return place instanceof Long ? Opening.OVERWRITE : Opening.APPEND;
  }

  static Output open(Disk disk, Umask umask, FileName file, Opening how, int mode) {
    try {
      return umask.open(disk, file.path(), how, mode);
    } catch (IOException failure) {
      throw file.error("Opening output file", failure);
    }
  }
}
