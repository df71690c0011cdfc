package dev.wick.editor.journal;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.text.ReadableText;
import dev.wick.editor.text.TextSnapshot;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Follows one buffer from the moment it agreed with its file, and keeps its journal current. */
final class Journal {
  /** The size above which a starting text that is in the visited file is not copied. */
  private static final long LARGE_BYTES = 4 * 1024 * 1024;

  /** How far a journal may outgrow twice its text before it is written afresh. */
  private static final long SLACK_BYTES = 1024 * 1024;

  private final Journals journals;
  private final Buffer buffer;
  private @Nullable TextSnapshot saved;
  private final Changes sinceSaved;
  private Changes unwritten;
  private Object visited;
  private Object covers = Symbol.NIL;
  private @Nullable JournalFile file;
  private boolean failed;
  private boolean reported;

  /** {@code saved} is the buffer's present text if its file has that too, and otherwise null. */
  Journal(Journals journals, Buffer buffer, @Nullable TextSnapshot saved) {
    this.journals = journals;
    this.buffer = buffer;
    this.saved = saved;
    sinceSaved = new Changes(buffer.size());
    unwritten = new Changes(buffer.size());
    visited = journals.visitedName(buffer);
  }

  void noteEdit(int offset, int removed, int inserted) {
    if (saved != null) {
      sinceSaved.add(buffer.text(), offset, removed, inserted);
    }
    if (file != null && !failed) {
      unwritten.add(buffer.text(), offset, removed, inserted);
    }
  }

  /** Makes the disk agree with the buffer. Only the first failure is reported. */
  void commit() {
    if (!buffer.isLive() || !buffer.ticks().isModified() || !journals.isAutoSaving(buffer)) {
      discard();
      return;
    }
    Object nowCovers = journals.covers(buffer);
    // What is covered changes with each auto-save, which is a fair time to try the disk again.
    if (failed && nowCovers == covers) {
      return;
    }
    try {
      write(nowCovers);
    } catch (IOException failure) {
      fail(Failures.reason(failure));
    } catch (LispError failure) {
      fail(journals.describe(failure));
    }
    covers = nowCovers;
  }

  private void write(Object nowCovers) throws IOException {
    Object nowVisited = journals.visitedName(buffer);
    boolean renamed = nowVisited != visited && !journals.areEqual(nowVisited, visited);
    visited = nowVisited;
    JournalFile current = file;
    if (renamed
        || (current != null && current.size() > 2 * buffer.text().byteLength() + SLACK_BYTES)) {
      saved = null;
      restart(nowCovers);
    } else if (current != null && !failed) {
      current.check();
      if (!unwritten.isEmpty()) {
        unwritten.appendTo(current, buffer.text());
        unwritten = new Changes(buffer.size());
      }
      if (nowCovers != covers) {
        current.append(Format.COVERS, Payload.ofStrings(Journals.strings(nowCovers)));
      }
    } else if (saved == null || !sinceSaved.isEmpty()) {
      restart(nowCovers);
    }
  }

  private void restart(Object nowCovers) throws IOException {
    JournalFile fresh = journals.create();
    try {
      fresh.begin(journals.header(buffer));
      writeText(fresh);
      if (nowCovers != Symbol.NIL) {
        fresh.append(Format.COVERS, Payload.ofStrings(Journals.strings(nowCovers)));
      }
    } catch (IOException | LispError failure) {
      try {
        fresh.delete();
      } catch (IOException second) {
        failure.addSuppressed(second);
      }
      throw failure;
    }
    fresh.takeOver(file);
    file = fresh;
    failed = false;
    unwritten = new Changes(buffer.size());
  }

  private void writeText(JournalFile fresh) throws IOException {
    TextSnapshot start = saved;
    if (start == null) {
      copy(buffer.text(), fresh);
      fresh.append(Format.COMMIT, new Payload());
      return;
    }
    if (start.byteLength() > LARGE_BYTES) {
      fresh.append(Format.LENGTH, new Payload().addNumber(start.length()));
      fresh.appendDigestLater(start.slice(0, start.length()));
    } else {
      copy(start, fresh);
    }
    sinceSaved.appendTo(fresh, buffer.text());
  }

  private static void copy(ReadableText text, JournalFile fresh) throws IOException {
    for (int at = 0; at < text.length(); ) {
      int next = at + Math.min(Format.PIECE, text.length() - at);
      fresh.append(Format.TEXT, new Payload().addBytes(text.bytes(at, next)));
      at = next;
    }
  }

  private void fail(String reason) {
    failed = true;
    if (!reported) {
      reported = true;
      journals.complain("Cannot write the journal of " + buffer.name() + ": " + reason);
    }
  }

  /** Deletes the journal. Another begins if the buffer turns out to have unsaved changes. */
  void discard() {
    JournalFile current = file;
    file = null;
    failed = false;
    try {
      if (current != null) {
        current.delete();
      }
    } catch (IOException failure) {
      journals.complain(
          "Cannot delete the journal of " + buffer.name() + ": " + Failures.reason(failure));
    }
  }

  /** Leaves the journal for a later editor. */
  void abandon() {
    try {
      if (file != null) {
        file.abandon();
      }
    } catch (IOException failure) {
      fail(Failures.reason(failure));
    }
  }
}
