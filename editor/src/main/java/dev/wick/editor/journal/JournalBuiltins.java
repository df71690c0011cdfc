package dev.wick.editor.journal;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.text.ReadableText;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Lets Lisp steer this editor's journals and read those that others left. */
final class JournalBuiltins {
  private JournalBuiltins() {}

  @Builtin(name = "journal--commit", doc = "Write each auto-saving buffer's latest changes.")
  static void commit(Journals journals) {
    journals.commit();
  }

  @Builtin(
      name = "journal--start-from-file",
      doc = "Delete the current buffer's journal, and take its text to be that of its file.")
  static void startFromFile(Journals journals, @Current Buffer buffer) {
    journals.startFromFile(buffer.base());
  }

  @Builtin(name = "journal--discard-all", doc = "Delete the journals of all buffers.")
  static void discardAll(Journals journals) {
    journals.discardAll();
  }

  @Builtin(
      name = "journal--in-use-p",
      doc = "Return t if an editor still writes JOURNAL, which is named after process PID.")
  static boolean isInUse(String journal, long pid) {
    try {
      return Owners.isInUse(NativeNames.toPath(journal), pid);
    } catch (IOException failure) {
      throw unreadable(journal, failure);
    }
  }

  @Builtin(
      name = "journal--header",
      doc = "Return the strings (FILE BUFFER STAMP CODING) of JOURNAL, or nil if they are torn.")
  static Object header(String journal) {
    try (InputStream in = open(journal)) {
      return Conversions.toLisp(new JournalReader(in).header());
    } catch (IOException failure) {
      throw unreadable(journal, failure);
    }
  }

  @Builtin(
      name = "journal--summary",
      doc =
          """
          Return (LARGE HASHED . COVERS) for JOURNAL, or nil if it holds no whole step.
          LARGE says that it lacks the starting text, and HASHED that it has its hash.""")
  static Object summary(Interpreter lisp, String journal) {
    History history = read(lisp, journal);
    return history == null
        ? Symbol.NIL
        : Lists.prepend(
            new Object[] {Symbol.of(history.start() == null), Symbol.of(history.digest() != null)},
            0,
            Conversions.toLisp(history.covers()));
  }

  @Builtin(
      name = "journal--replay",
      doc =
          """
          Give the current buffer, which is multibyte, the last text of JOURNAL, and return t.
          If JOURNAL lacks its starting text, the buffer must hold that; return nil if it does not.""")
  static boolean replay(Interpreter lisp, @Current Buffer buffer, String journal) {
    History history = require(lisp, journal);
    ReadableText start = history.start();
    if (start == null) {
      start = buffer.text();
      String digest = history.digest();
      if (start.length() != history.startLength()
          || (digest != null
              && !digest.equals(HexFormat.of().formatHex(Format.digest(start, lisp::checkQuit))))) {
        return false;
      }
    }
    buffer.replace(buffer.accessibleSpan(), history.replay(start, lisp::checkQuit));
    return true;
  }

  @Builtin(
      name = "journal--insert-passages",
      doc = "Insert each run of new text in JOURNAL, under a line that gives its position.")
  static void insertPassages(Interpreter lisp, @Current Buffer buffer, String journal) {
    for (History.Passage passage : require(lisp, journal).passages(lisp::checkQuit)) {
      buffer.insert(LispString.of("--- At position " + (passage.offset() + 1) + " ---\n"));
      buffer.insert(passage.text());
      buffer.insert(LispString.of("\n"));
    }
  }

  private static History require(Interpreter lisp, String journal) {
    History history = read(lisp, journal);
    if (history == null) {
      throw unreadable(journal, new IOException("It ends before its first change"));
    }
    return history;
  }

  private static @Nullable History read(Interpreter lisp, String journal) {
    try (InputStream in = open(journal)) {
      JournalReader reader = new JournalReader(in);
      return reader.header().isEmpty() ? null : reader.history(lisp::checkQuit);
    } catch (IOException failure) {
      throw unreadable(journal, failure);
    }
  }

  private static InputStream open(String journal) throws IOException {
    return new BufferedInputStream(
        Files.newInputStream(NativeNames.toPath(journal), LinkOption.NOFOLLOW_LINKS));
  }

  private static LispError unreadable(String journal, IOException failure) {
    return new LispError("file-error", "Reading journal", Failures.reason(failure), journal);
  }
}
