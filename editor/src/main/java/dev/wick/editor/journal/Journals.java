package dev.wick.editor.journal;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.BufferListener;
import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.NativeNames;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The journals of one editor's buffers. Only the thread that runs Lisp may use it. */
@Service
public final class Journals implements BufferListener {
  private final Interpreter lisp;
  private final Disk disk;
  private final Runnable wake;
  private final Symbol autoSaveName;
  private final Symbol visitedName;
  private final Symbol covers;
  private final Map<Buffer, Journal> journals = new LinkedHashMap<>();
  private final List<String> complaints = new ArrayList<>();
  private boolean committing;

  /**
   * Makes journals that write to {@code disk}. Another thread runs {@code wake} after a failure, to
   * ask for a call of {@link #commit}.
   */
  public Journals(Interpreter lisp, Disk disk, Runnable wake) {
    this.lisp = lisp;
    this.disk = disk;
    this.wake = wake;
    autoSaveName = lisp.intern("buffer-auto-save-file-name");
    visitedName = lisp.intern("buffer-file-name");
    covers = lisp.intern("journal--covers");
  }

  @Override
  public void textReplaced(Buffer buffer, int start, int removed, int inserted) {
    Journal journal = journals.get(buffer);
    if (journal != null) {
      journal.noteEdit(start - 1, removed, inserted);
    } else if (isAutoSaving(buffer) && buffer.base() == buffer) {
      journals.put(buffer, new Journal(this, buffer, null));
    }
  }

  @Override
  public void beforeKill(Buffer buffer) {
    forget(buffer);
  }

  /** Writes what has changed in each auto-saving buffer. A failure is shown, never signalled. */
  public void commit() {
    if (committing) {
      return;
    }
    committing = true;
    try {
      for (Journal journal : new ArrayList<>(journals.values())) {
        journal.commit();
      }
      while (!complaints.isEmpty()) {
        lisp.call("message", LispString.of("%s"), LispString.of(complaints.remove(0)));
      }
    } finally {
      committing = false;
    }
  }

  /** Deletes every journal, as the user has given up the unsaved text. */
  public void discardAll() {
    for (Journal journal : journals.values()) {
      journal.discard();
    }
    journals.clear();
  }

  /** Syncs and closes what journals remain, and returns a failure not yet shown, if any. */
  public @Nullable String close() {
    for (Journal journal : journals.values()) {
      journal.abandon();
    }
    return complaints.isEmpty() ? null : complaints.get(0);
  }

  void startFromFile(Buffer buffer) {
    forget(buffer);
    journals.put(buffer, new Journal(this, buffer, buffer.text().snapshot()));
  }

  private void forget(Buffer buffer) {
    Journal journal = journals.remove(buffer);
    if (journal != null) {
      journal.discard();
    }
  }

  JournalFile create() throws IOException {
    Path path = NativeNames.toPath(Conversions.toText(lisp.call("journal--new-name")));
    return new JournalFile(disk, path, wake);
  }

  List<String> header(Buffer buffer) {
    return strings(lisp.call("journal--make-header", buffer));
  }

  boolean isAutoSaving(Buffer buffer) {
    return buffer.valueOf(autoSaveName) instanceof LispString;
  }

  Object visitedName(Buffer buffer) {
    return buffer.valueOf(visitedName);
  }

  Object covers(Buffer buffer) {
    return buffer.valueOf(covers);
  }

  boolean areEqual(Object one, Object other) {
    return lisp.call("equal", one, other) != Symbol.NIL;
  }

  String describe(LispError failure) {
    return Conversions.toText(
        lisp.call("error-message-string", lisp.conditions().descriptor(failure)));
  }

  void complain(String complaint) {
    complaints.add(complaint);
  }

  static List<String> strings(Object list) {
    List<String> strings = new ArrayList<>();
    for (Object item : Lists.toArray(list)) {
      strings.add(Conversions.toText(item));
    }
    return strings;
  }
}
