package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.value.Cons;

/**
 * The halves of {@code save-excursion}, {@code save-restriction} and {@code save-current-buffer}.
 */
final class ExcursionBuiltins {
  private ExcursionBuiltins() {}

  @Builtin(name = "buffer--return-to", doc = "Make BUFFER current again, unless it is dead.")
  static void returnTo(Buffers buffers, Buffer buffer) {
    buffers.leave(buffer);
  }

  @Builtin(
      name = "buffer--end-excursion",
      doc = "Move to the buffer and position of MARKER, if it has any, and discard it.")
  static void endExcursion(Buffers buffers, Marker marker) {
    Buffer home = marker.buffer();
    if (home != null) {
      buffers.setCurrent(home);
      home.setPoint(marker.positionOr(1));
      marker.detach();
    }
  }

  @Builtin(
      name = "buffer--restriction",
      doc =
          "Return the accessible portion as a pair of markers, or the buffer if that is all of it.")
  static Object restriction(@Current Buffer buffer) {
    if (!buffer.isNarrowed()) {
      return buffer;
    }
    return new Cons(
        Marker.at(buffer, buffer.pointMin()), Marker.advancingAt(buffer, buffer.pointMax()));
  }

  @Builtin(
      name = "buffer--restore-restriction",
      doc = "Bring back SAVED, which `buffer--restriction' returned.")
  static void restoreRestriction(Object saved) {
    if (!(saved instanceof Cons limits)) {
      Buffer.fromLisp(saved).widen();
      return;
    }
    Marker start = Marker.fromLisp(limits.car);
    Marker end = Marker.fromLisp(limits.cdr);
    Buffer home = start.buffer();
    if (home != null) {
      home.narrow(Span.between(start.positionOr(1), end.positionOr(1)));
    }
    start.detach();
    end.detach();
  }
}
