package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import org.jspecify.annotations.Nullable;

/** Making, reading and moving markers. */
final class MarkerBuiltins {
  private MarkerBuiltins() {}

  @Builtin(name = "markerp", doc = "Return t if OBJECT is a marker.")
  static boolean markerp(Object object) {
    return object instanceof Marker;
  }

  @Builtin(name = "make-marker", doc = "Return a new marker that points nowhere.")
  static Marker makeMarker() {
    return new Marker(Gravity.STAY);
  }

  @Builtin(name = "point-marker", doc = "Return a new marker at point.")
  static Marker pointMarker(@Current Buffer buffer) {
    return Marker.at(buffer, buffer.point());
  }

  @Builtin(name = "point-min-marker", doc = "Return a new marker at the first accessible position.")
  static Marker pointMinMarker(@Current Buffer buffer) {
    return Marker.at(buffer, buffer.pointMin());
  }

  @Builtin(name = "point-max-marker", doc = "Return a new marker at the last accessible position.")
  static Marker pointMaxMarker(@Current Buffer buffer) {
    return Marker.at(buffer, buffer.pointMax());
  }

  @Builtin(name = "mark-marker", doc = "Return the marker that is this buffer's mark, not a copy.")
  static Marker markMarker(@Current Buffer buffer) {
    return buffer.mark();
  }

  @Builtin(
      name = "copy-marker",
      doc =
          """
          Return a new marker at MARKER, which may also be a position in this buffer or nil.
          TYPE is its insertion type; see `set-marker-insertion-type'.""")
  static Marker copyMarker(@Current Buffer buffer, @Opt Object marker, boolean type) {
    Marker copy = new Marker(gravity(type));
    return setMarker(buffer, copy, marker, marker instanceof Marker old ? old.buffer() : null);
  }

  @Builtin(
      name = "set-marker",
      doc =
          """
          Point MARKER at POSITION in BUFFER, by default the current one, and return MARKER.
          A POSITION of nil makes it point nowhere.  Narrowing does not limit it.""")
  static Marker setMarker(
      @Current Buffer current, Marker marker, Object position, @Opt @Nullable Buffer buffer) {
    if (position == NIL || (position instanceof Marker other && other.buffer() == null)) {
      marker.detach();
      return marker;
    }
    return marker.set(buffer == null ? current : buffer, Position.fromLisp(position).value());
  }

  @Builtin(name = "marker-position", doc = "Return where MARKER points, or nil if nowhere.")
  static Object markerPosition(Marker marker) {
    return marker.buffer() == null ? NIL : (Object) marker.position();
  }

  @Builtin(name = "marker-buffer", doc = "Return the buffer that MARKER points into, or nil.")
  static @Nullable Buffer markerBuffer(Marker marker) {
    return marker.buffer();
  }

  @Builtin(
      name = "marker-insertion-type",
      doc = "Return t if MARKER moves past text that is inserted at it.")
  static boolean markerInsertionType(Marker marker) {
    return marker.gravity() == Gravity.ADVANCE;
  }

  @Builtin(
      name = "set-marker-insertion-type",
      doc =
          "Make MARKER move past text inserted at it if TYPE is non-nil, else stay.  Return TYPE.")
  static Object setMarkerInsertionType(Marker marker, Object type) {
    marker.setGravity(gravity(type != NIL));
    return type;
  }

  private static Gravity gravity(boolean advances) {
    return advances ? Gravity.ADVANCE : Gravity.STAY;
  }
}
