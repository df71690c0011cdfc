package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Lists;
import java.util.ArrayList;
import java.util.List;

/** Calls the functions that overlays name, before a change to their text and again after it. */
final class OverlayHooks {
  private record Call(Overlay overlay, Object functions) {}

  private final Interpreter lisp;

  /** Those called before the present change: it may move their overlays out of its reach. */
  private List<Call> pending = List.of();

  OverlayHooks(Interpreter lisp) {
    this.lisp = lisp;
  }

  void before(Buffer buffer, Span span) {
    pending = List.of();
    if (buffer.overlays().isEmpty()) {
      return;
    }
    List<Overlay> near = buffer.overlays().touching(span.start(), span.end());
    near.sort(OverlayOrder.NEWEST_FIRST);
    List<Call> calls = new ArrayList<>();
    for (Overlay overlay : near) {
      if (span.isEmpty() && overlay.start() == span.start()) {
        addCall(calls, overlay, "insert-in-front-hooks");
      }
      if (span.isEmpty() && overlay.end() == span.start()) {
        addCall(calls, overlay, "insert-behind-hooks");
      }
      if (overlay.start() < span.end() && overlay.end() > span.start()) {
        addCall(calls, overlay, "modification-hooks");
      }
    }
    run(calls, buffer, Lists.of(NIL, (long) span.start(), (long) span.end()));
    pending = calls;
  }

  void after(Buffer buffer, Span span, int oldLength) {
    List<Call> calls = pending;
    if (!calls.isEmpty()) {
      pending = List.of();
      run(calls, buffer, Lists.of(T, (long) span.start(), (long) span.end(), (long) oldLength));
    }
  }

  private static void addCall(List<Call> calls, Overlay overlay, String property) {
    Object functions = overlay.get(property);
    if (functions instanceof Cons) {
      calls.add(new Call(overlay, functions));
    }
  }

  private void run(List<Call> calls, Buffer buffer, Object arguments) {
    for (Call call : calls) {
      if (call.overlay().buffer() == buffer) {
        lisp.call("overlay--call-hooks", call.functions(), call.overlay(), arguments);
      }
    }
  }
}
