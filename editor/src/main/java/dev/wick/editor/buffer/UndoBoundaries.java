package dev.wick.editor.buffer;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes each command one step of undo, in every buffer that it changed. */
public final class UndoBoundaries {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final Symbol listVariable;
  private final Symbol thisCommand;
  private final Symbol lastCommand;
  private final Symbol amalgamationLimit;
  private final List<Buffer> changed = new ArrayList<>();
  private final List<Buffer> justEnded = new ArrayList<>();
  private @Nullable Buffer bufferBeforeCommand;
  private int pointBeforeCommand;
  private boolean amalgamating;
  private int runLength;

  UndoBoundaries(Interpreter lisp, Buffers buffers) {
    this.lisp = lisp;
    this.buffers = buffers;
    listVariable = lisp.intern("buffer-undo-list");
    thisCommand = lisp.intern("this-command");
    lastCommand = lisp.intern("last-command");
    amalgamationLimit = lisp.intern("amalgamating-undo-limit");
  }

  /** Closes the previous command's changes. The command loop calls this before each command. */
  public void beforeCommand() {
    runLength = amalgamating ? runLength + 1 : 0;
    amalgamating = false;
    justEnded.clear();
    justEnded.addAll(changed);
    changed.clear();
    for (Buffer buffer : List.copyOf(justEnded)) {
      if (buffer.isLive()) {
        Buffer previous = buffers.enter(buffer);
        boolean overflowed = buffer.undo().hasOverflowed();
        try {
          buffer.undo().endCommand();
        } finally {
          buffers.leave(previous);
        }
        if (overflowed) {
          lisp.call("undo--report-overflow", buffer);
        }
      }
    }
    notePoint();
  }

  /**
   * Joins this command's changes to the previous one's, if it repeats a command that did so too.
   */
  void amalgamate() {
    if (amalgamating) {
      return;
    }
    amalgamating = true;
    long limit = amalgamationLimit.valueOrNil() instanceof Long count ? count : 0;
    if (runLength == 0
        || runLength > limit
        || thisCommand.valueOrNil() != lastCommand.valueOrNil()) {
      runLength = 0;
      return;
    }
    for (Buffer buffer : justEnded) {
      if (buffer.isLive()) {
        Buffer previous = buffers.enter(buffer);
        buffer.undo().removeBoundary();
        buffers.leave(previous);
      }
    }
  }

  /** Keeps a boundary that Lisp asked for from being amalgamated away. */
  void noteExplicitBoundary() {
    amalgamating = false;
    runLength = 0;
    notePoint();
  }

  /** Remembers where undoing the next group of changes should leave point. */
  private void notePoint() {
    bufferBeforeCommand = buffers.current();
    pointBeforeCommand = buffers.current().point();
  }

  int pointBeforeCommand(Buffer buffer, int fallback) {
    return buffer == bufferBeforeCommand ? pointBeforeCommand : fallback;
  }

  void expect(Buffer buffer) {
    changed.add(buffer);
  }

  void forget(Buffer buffer) {
    int index = changed.lastIndexOf(buffer);
    if (index >= 0) {
      changed.remove(index);
    }
  }

  Symbol listVariable() {
    return listVariable;
  }

  Object visitedFileTime() {
    return lisp.call("undo--visited-file-time");
  }
}
