package dev.wick.editor.file;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.coding.Encoder;
import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.Umask;
import dev.wick.editor.file.save.Backups;
import dev.wick.editor.file.save.Overwrite;
import dev.wick.editor.file.save.Replacement;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Conversions;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Puts text in files. In each built-in SOURCE is a string or (START . END), and a character that
 * the coding system lacks is an error before any file is touched. C-g never cuts a write short.
 */
final class WritingBuiltins {
  private static final String SAVING = "Saving";
  private static final String BACKING_UP = "Backing up";

  private WritingBuiltins() {}

  @Builtin(
      name = "file--write",
      doc =
          """
          Write SOURCE into FILE with CODING, and sync it if SYNC is non-nil.
          PLACE is nil to replace the contents, a byte offset, or t for the end.
          Non-nil EXCLUSIVE insists on a new file.""")
  static void write(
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
    try (Output out = open(disk, umask, file, how)) {
      if (offset > 0) {
        out.seek(offset);
      }
      if (offset > 0 || (how == Opening.APPEND && Files.size(file.path()) > 0)) {
        Encoder.append(source.text(), coding.system(), out);
      } else {
        Encoder.write(source.text(), coding.system(), out);
      }
      if (sync) {
        out.sync();
      }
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

  private static Output open(Disk disk, Umask umask, FileName file, Opening how) {
    try {
      return umask.open(disk, file.path(), how, 0666);
    } catch (IOException failure) {
      throw file.error("Opening output file", failure);
    }
  }

  @Builtin(
      name = "file--replace",
      doc =
          """
          Write SOURCE with CODING to a new file, rename that to FILE, and return t.
          Return nil and change nothing if the new file could not stand in for the old.
          Non-nil FORCE goes ahead even if its owner or group would differ.""")
  static boolean replace(
      Disk disk, Umask umask, Source source, FileName file, Coding coding, boolean force) {
    Replacement.Mismatch mismatch =
        force ? Replacement.Mismatch.ACCEPT : Replacement.Mismatch.GIVE_UP;
    try {
      return Replacement.save(disk, umask, file.path(), source.encodedAs(coding), mismatch);
    } catch (IOException failure) {
      throw file.error(SAVING, failure);
    }
  }

  @Builtin(
      name = "file--replace-privately",
      doc = "Put in place of FILE a file that holds SOURCE in CODING and only the user can read.")
  static void replacePrivately(Disk disk, Source source, FileName file, Coding coding) {
    try {
      Replacement.savePrivately(disk, file.path(), source.encodedAs(coding));
    } catch (IOException failure) {
      throw file.error(SAVING, failure);
    }
  }

  @Builtin(
      name = "file--overwrite",
      doc =
          "Write SOURCE with CODING into FILE, keeping the old text in the folder RESCUE meanwhile.")
  static void overwrite(
      Disk disk, Umask umask, Source source, FileName file, Coding coding, FileName rescue) {
    try {
      Overwrite.save(disk, umask, file.path(), source.encodedAs(coding), rescue.path());
    } catch (IOException failure) {
      throw file.error(SAVING, failure);
    }
  }

  @Builtin(
      name = "backup--link",
      doc = "Make BACKUP a further name of FILE and return t, or return nil if that is refused.")
  static boolean linkBackup(Disk disk, FileName file, FileName backup) {
    try {
      return Backups.link(disk, file.path(), backup.path());
    } catch (IOException failure) {
      throw file.error(BACKING_UP, failure, backup);
    }
  }

  @Builtin(
      name = "file--copy-whole",
      doc = "Put in place of BACKUP a copy of FILE that is no more readable.")
  static void copyBackup(Disk disk, FileName file, FileName backup) {
    try {
      Backups.copy(disk, file.path(), backup.path());
    } catch (IOException failure) {
      throw file.error(BACKING_UP, failure, backup);
    }
  }
}
