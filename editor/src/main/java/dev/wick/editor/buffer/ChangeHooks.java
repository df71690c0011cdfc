package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;

/** Runs what Lisp has asked to run around changes to the current buffer. */
final class ChangeHooks {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final OverlayHooks overlayHooks;
  private final Symbol inhibit;
  private final Symbol deactivateMark;
  private final Symbol firstChange;
  private final Symbol beforeChange;
  private final Symbol afterChange;
  private final Symbol modificationHooks;
  private final Symbol insertBehindHooks;
  private final Symbol insertInFrontHooks;

  ChangeHooks(Interpreter lisp, Buffers buffers) {
    this.lisp = lisp;
    this.buffers = buffers;
    overlayHooks = new OverlayHooks(lisp);
    inhibit = lisp.intern("inhibit-modification-hooks");
    deactivateMark = lisp.intern("deactivate-mark");
    firstChange = lisp.intern("first-change-hook");
    beforeChange = lisp.intern("before-change-functions");
    afterChange = lisp.intern("after-change-functions");
    modificationHooks = lisp.intern("modification-hooks");
    insertBehindHooks = lisp.intern("insert-behind-hooks");
    insertInFrontHooks = lisp.intern("insert-in-front-hooks");
  }

  /** Runs the hooks that precede a change, and returns where the span is afterwards. */
  Span before(Buffer buffer, Span span) {
    if (isInhibited()) {
      return span;
    }
    Object guards = modificationHooksIn(buffer, span);
    boolean first = !buffer.ticks().isModified();
    Span moved = span;
    if (first
        || guards != NIL
        || !buffer.overlays().isEmpty()
        || beforeChange.valueOrNil() != NIL) {
      Marker start = Marker.at(buffer, span.start());
      Marker end = Marker.at(buffer, span.end());
      try {
        runBefore(buffer, span, guards);
        if (buffer.isLive()) {
          overlayHooks.before(buffer, Span.between((int) start.position(), (int) end.position()));
        }
        if (!buffer.isLive()) {
          throw Errors.error("A change hook killed the buffer");
        }
        moved = new Span(buffer.clamp(start.position()), buffer.clamp(end.position()));
      } finally {
        start.detach();
        end.detach();
      }
    }
    if (deactivateMark.valueOrNil() != T) {
      deactivateMark.set(T);
    }
    return moved;
  }

  /** Reports that the span now holds what was {@code oldLength} characters. */
  void after(Buffer buffer, Span span, int oldLength) {
    if (buffer.isLive() && afterChange.valueOrNil() != NIL && !isInhibited()) {
      run(afterChange, (long) span.start(), (long) span.end(), (long) oldLength);
    }
    if (!isInhibited()) {
      overlayHooks.after(buffer, span, oldLength);
    }
  }

  /** The functions that the neighbours of an insertion want called after it. */
  Object aroundInsertionAt(Buffer buffer, int position) {
    if (buffer.properties().isEmpty() || isInhibited()) {
      return NIL;
    }
    Object behind =
        position > buffer.pointMin() ? buffer.propertyAt(position - 1, insertBehindHooks) : NIL;
    Object inFront =
        position < buffer.pointMax() ? buffer.propertyAt(position, insertInFrontHooks) : NIL;
    return behind == inFront ? behind : Lists.prepend(Lists.toArray(behind), 0, inFront);
  }

  void callEach(Object functions, Span span) {
    if (functions != NIL) {
      lisp.call("buffer--call-change-functions", functions, (long) span.start(), (long) span.end());
    }
  }

  void modifiedFlagChanged(Buffer buffer) {
    if (!isInhibited()) {
      for (BufferListener listener : buffers.listeners()) {
        listener.modifiedFlagChanged(buffer);
      }
    }
  }

  private void runBefore(Buffer buffer, Span span, Object guards) {
    callEach(guards, span);
    if (!buffer.ticks().isModified()) {
      announceFirstChange(buffer.base());
      if (firstChange.valueOrNil() != NIL) {
        lisp.call("buffer--run-first-change-hook");
      }
    }
    if (beforeChange.valueOrNil() != NIL) {
      run(beforeChange, (long) span.start(), (long) span.end());
    }
  }

  private void announceFirstChange(Buffer base) {
    Buffer previous = buffers.enter(base);
    try {
      for (BufferListener listener : buffers.listeners()) {
        listener.beforeFirstChange(base);
      }
    } finally {
      buffers.leave(previous);
    }
  }

  private Object modificationHooksIn(Buffer buffer, Span span) {
    PropertyRuns runs = buffer.properties();
    if (runs.isEmpty()) {
      return NIL;
    }
    ListBuilder functions = new ListBuilder();
    Object previous = NIL;
    for (int offset = span.start() - 1; offset < span.end() - 1; offset = runs.runEnd(offset)) {
      Object hooks = buffer.propertyAt(offset + 1, modificationHooks);
      if (hooks != NIL && hooks != previous) {
        previous = hooks;
        for (Object function : Lists.toArray(hooks)) {
          functions.add(function);
        }
      }
    }
    return functions.build();
  }

  private void run(Symbol hook, Object... arguments) {
    lisp.call("buffer--run-change-hook", hook, Lists.of(arguments));
  }

  private boolean isInhibited() {
    return inhibit.valueOrNil() != NIL;
  }
}
