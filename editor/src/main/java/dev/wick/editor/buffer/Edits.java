package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.PropertyRuns;
import java.util.List;

/** Makes each change to one buffer in the right order: checks and hooks, undo, text, listeners. */
final class Edits {
  private final Buffer buffer;
  private final Buffers buffers;
  private final UndoLog undo;

  Edits(Buffer buffer, Buffers buffers, UndoLog undo) {
    this.buffer = buffer;
    this.buffers = buffers;
    this.undo = undo;
  }

  void insert(Fragment fragment, Insertion how) {
    if (fragment.length() == 0) {
      return;
    }
    Buffer previous = buffers.enter(buffer);
    try {
      Span place = new Span(buffer.point(), buffer.point());
      Object neighbourHooks = buffers.changeHooks().aroundInsertionAt(buffer, place.start());
      prepare(place);
      undo.beginChange(buffer.point());
      int start = buffer.point();
      Object inherited = inheritedAt(start, how);
      buffer.contents().insert(fragment, how);
      undo.inserted(start, fragment.length());
      placeProperties(start, fragment, inherited);
      finish(start, 0, fragment.length());
      buffers.changeHooks().callEach(neighbourHooks, new Span(start, start + fragment.length()));
    } finally {
      buffers.leave(previous);
    }
  }

  void replace(Span wanted, Fragment fragment) {
    if (wanted.isEmpty() && fragment.length() == 0) {
      return;
    }
    Buffer previous = buffers.enter(buffer);
    try {
      Span span = prepare(wanted);
      undo.beginChange(span.start());
      undo.replacing(span, fragment.length());
      buffer.contents().replace(span, fragment);
      placeProperties(span.start(), fragment, NIL);
      finish(span.start(), span.length(), fragment.length());
    } finally {
      buffers.leave(previous);
    }
  }

  /**
   * Changes a span of the current buffer, which {@link #prepareUnchanged} has returned, for as many
   * other characters. Point, markers and properties stay. The caller runs the after-change hooks.
   */
  void overwrite(Span span, Fragment fragment) {
    undo.beginChange(span.start());
    undo.overwriting(span);
    buffer.contents().overwrite(span, fragment);
    announce(span.start(), span.length(), span.length());
  }

  /** Turns the modified flag on or off, as {@code set-buffer-modified-p} does. */
  void setModified(boolean modified) {
    if (modified == buffer.ticks().isModified()) {
      return;
    }
    buffer.ticks().setModified(modified);
    Buffer previous = buffers.enter(buffer.base());
    try {
      buffers.changeHooks().modifiedFlagChanged(buffer.base());
    } finally {
      buffers.leave(previous);
    }
  }

  /**
   * Checks that a span of the current buffer may change and runs the hooks that come first. Returns
   * where the span is afterwards, as the hooks may themselves have edited.
   */
  private Span prepare(Span span) {
    buffers.readOnly().check(buffer, span);
    return buffers.changeHooks().before(buffer, span);
  }

  /** Like {@link #prepare}, for a change that was worked out from the span's present text. */
  Span prepareUnchanged(Span span) {
    Span moved = prepare(span);
    if (moved.length() != span.length()) {
      throw Errors.error("A change hook edited the text that was about to change");
    }
    return moved;
  }

  /** Does for a change of properties what {@link #prepare} does for one of characters. */
  Span preparePropertyChange(Span span) {
    Span moved = prepare(span);
    undo.beginPropertyChange();
    return moved;
  }

  void finishPropertyChange(Span span) {
    buffer.ticks().countPropertyChange();
    for (BufferListener listener : buffers.listeners()) {
      for (Buffer relative : buffer.family()) {
        listener.propertiesChanged(relative, span);
      }
    }
    buffers.changeHooks().after(buffer, span, span.length());
  }

  /** Reports that the whole text has taken another form, which does not count as modifying it. */
  void announceRecoding(int oldSize) {
    boolean modified = buffer.ticks().isModified();
    announce(1, oldSize, buffer.size());
    buffer.ticks().setModified(modified);
  }

  private void announce(int start, int removed, int inserted) {
    buffer.ticks().countCharacterChange();
    List<BufferListener> listeners = buffers.listeners();
    List<Buffer> family = buffer.family();
    for (int i = 0; i < listeners.size(); i++) {
      for (int j = 0; j < family.size(); j++) {
        listeners.get(i).textReplaced(family.get(j), start, removed, inserted);
      }
    }
  }

  private void finish(int start, int removed, int inserted) {
    announce(start, removed, inserted);
    buffers.changeHooks().after(buffer, new Span(start, start + inserted), removed);
  }

  private Object inheritedAt(int position, Insertion how) {
    PropertyRuns runs = buffer.properties();
    if (!how.inherits() || runs.isEmpty()) {
      return NIL;
    }
    Object before = position > 1 ? runs.at(position - 2) : NIL;
    return buffers.stickiness().inherited(before, runs.at(position - 1));
  }

  private void placeProperties(int start, Fragment fragment, Object inherited) {
    PropertyRuns runs = buffer.properties();
    PropertyRuns own = fragment.properties();
    int offset = start - 1;
    int length = fragment.length();
    if (own != null) {
      for (int at = 0; at < length; ) {
        int end = Math.min(own.runEnd(at), length);
        Object plist =
            inherited == NIL ? own.at(at) : PropertyLists.withDefaults(inherited, own.at(at));
        runs.set(offset + at, offset + end, plist);
        at = end;
      }
    } else if (inherited != NIL) {
      runs.set(offset, offset + length, inherited);
      runs.joinIfAlike(offset + length);
      runs.joinIfAlike(offset);
    }
  }
}
