package dev.wick.editor.file;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Umask;
import dev.wick.editor.file.save.Backups;
import dev.wick.editor.file.save.Leftovers;
import dev.wick.editor.file.save.Overwrite;
import dev.wick.editor.file.save.Payload;
import dev.wick.editor.file.save.Replacement;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import java.io.IOException;
import java.time.Instant;

/**
 * Gives Lisp the ways of saving and backing up that never risk the old text. SOURCE is a string or
 * (START . END), and a character that the coding system lacks is an error before any file is
 * touched.
 */
final class SavingBuiltins {
  private static final String SAVING = "Saving";

  private SavingBuiltins() {}

  @Builtin(
      name = "file--replace",
      doc =
          """
          Write SOURCE with CODING to a new file, rename that to FILE, and return t.
          Return nil and change nothing if the new file could not stand in for the old.
          Non-nil FORCE goes ahead even if its owner or group would differ.""")
  static boolean replace(
      Interpreter lisp,
      Disk disk,
      Umask umask,
      Source source,
      FileName file,
      Coding coding,
      boolean force) {
    Replacement.Mismatch mismatch =
        force ? Replacement.Mismatch.ACCEPT : Replacement.Mismatch.GIVE_UP;
    try (Progress progress = new Progress(lisp, SAVING, file)) {
      return Replacement.save(
          disk, umask, file.path(), watched(source, coding, progress), mismatch);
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
      Interpreter lisp,
      Disk disk,
      Umask umask,
      Source source,
      FileName file,
      Coding coding,
      FileName rescue) {
    if (SpecialFile.is(file.path())) {
      WritingBuiltins.writeSpecial(
          lisp, disk, umask, source.encodedAs(coding), file, Opening.OVERWRITE, 0);
      return;
    }
    try (Progress progress = new Progress(lisp, SAVING, file)) {
      Overwrite.save(disk, umask, file.path(), watched(source, coding, progress), rescue.path());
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
      throw file.error("Backing up", failure, backup);
    }
  }

  @Builtin(
      name = "file--sweep",
      doc = "Remove from FOLDER what killed saves by the user UID left.  NOW is in seconds.")
  static void sweep(Disk disk, FileName folder, long uid, long now) {
    try {
      Leftovers.sweep(disk, folder.path(), (int) uid, Instant.ofEpochSecond(now));
    } catch (IOException failure) {
      throw folder.error("Cleaning up after an interrupted save", failure);
    }
  }

  private static Payload watched(Source source, Coding coding, Progress progress) {
    Payload payload = source.encodedAs(coding);
    return out -> payload.writeTo(progress.watching(out, source.text().byteLength()));
  }
}
