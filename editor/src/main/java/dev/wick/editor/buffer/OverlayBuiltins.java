package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making, changing and finding overlays. */
final class OverlayBuiltins {
  private OverlayBuiltins() {}

  @Builtin(name = "overlayp", doc = "Return t if OBJECT is an overlay.")
  static boolean overlayp(Object object) {
    return object instanceof Overlay;
  }

  @Builtin(
      name = "make-overlay",
      doc =
          """
          Return a new overlay from BEG to END in BUFFER, by default the current one.
          Text inserted at its start joins it unless FRONT-ADVANCE is non-nil.
          Text inserted at its end joins it only if REAR-ADVANCE is non-nil.""")
  static Object makeOverlay(
      Buffers buffers,
      Object beg,
      Object end,
      @Opt @Nullable Buffer buffer,
      boolean frontAdvance,
      boolean rearAdvance) {
    Buffer home = buffer == null ? buffers.current() : buffer;
    if (!home.isLive()) {
      throw Errors.error("Attempt to create overlay in a dead buffer");
    }
    Overlay overlay =
        new Overlay(
            buffers.propertyRules(),
            frontAdvance ? Gravity.ADVANCE : Gravity.STAY,
            rearAdvance ? Gravity.ADVANCE : Gravity.STAY);
    overlay.moveTo(home, Span.between(positionIn(home, beg), positionIn(home, end)));
    return overlay;
  }

  @Builtin(
      name = "move-overlay",
      doc =
          """
          Make OVERLAY reach from BEG to END in BUFFER, and return it.
          BUFFER defaults to the overlay's own, or for a deleted one to the current buffer.""")
  static Object moveOverlay(
      Buffers buffers, Overlay overlay, Object beg, Object end, @Opt @Nullable Buffer buffer) {
    Buffer named = buffer == null ? overlay.buffer() : buffer;
    Buffer home = named == null ? buffers.current() : named;
    if (!home.isLive()) {
      throw Errors.error("Attempt to move overlay to a dead buffer");
    }
    overlay.moveTo(home, Span.between(positionIn(home, beg), positionIn(home, end)));
    overlay.evaporateIfEmpty();
    return overlay;
  }

  private static int positionIn(Buffer buffer, Object place) {
    if (place instanceof Marker marker && marker.buffer() != buffer) {
      throw new LispError("error", LispString.of("Marker points into wrong buffer"), marker);
    }
    return Position.fromLisp(place).value();
  }

  @Builtin(
      name = "delete-overlay",
      doc = "Take OVERLAY out of its buffer.  `move-overlay' can bring it back.")
  static void deleteOverlay(Overlay overlay) {
    overlay.delete();
  }

  @Builtin(
      name = "delete-all-overlays",
      doc = "Delete every overlay of BUFFER, by default the current one.")
  static void deleteAllOverlays(Buffers buffers, @Opt @Nullable Buffer buffer) {
    (buffer == null ? buffers.current() : buffer).overlays().clear();
  }

  @Builtin(name = "overlay-start", doc = "Return where OVERLAY starts, or nil if it is deleted.")
  static Object overlayStart(Overlay overlay) {
    return overlay.buffer() == null ? NIL : (Object) (long) overlay.start();
  }

  @Builtin(name = "overlay-end", doc = "Return where OVERLAY ends, or nil if it is deleted.")
  static Object overlayEnd(Overlay overlay) {
    return overlay.buffer() == null ? NIL : (Object) (long) overlay.end();
  }

  @Builtin(name = "overlay-buffer", doc = "Return the buffer of OVERLAY, or nil if it is deleted.")
  static Object overlayBuffer(Overlay overlay) {
    Buffer buffer = overlay.buffer();
    return buffer == null ? NIL : buffer;
  }

  @Builtin(name = "overlay-properties", doc = "Return a copy of the property list of OVERLAY.")
  static Object overlayProperties(Overlay overlay) {
    return overlay.properties();
  }

  @Builtin(
      name = "overlay-get",
      doc = "Return the value of PROP in OVERLAY, or failing that in its `category' symbol.")
  static Object overlayGet(Overlay overlay, Object prop) {
    return overlay.get(prop);
  }

  @Builtin(name = "overlay-put", doc = "Set PROP to VALUE in OVERLAY, and return VALUE.")
  static Object overlayPut(Overlay overlay, Object prop, Object value) {
    overlay.put(prop, value);
    return value;
  }

  @Builtin(
      name = "overlays-at",
      doc =
          """
          Return the overlays that hold the character at POS.
          With SORTED, put them in order of falling priority.""")
  static Object overlaysAt(@Current Buffer buffer, Position pos, @Opt boolean sorted) {
    List<Overlay> found = buffer.overlays().covering(pos.value());
    if (sorted) {
      OverlayOrder.sortByStrength(found);
      Collections.reverse(found);
    } else {
      found.sort(OverlayOrder.NEWEST_FIRST);
    }
    return Lists.of(found.toArray());
  }

  @Builtin(
      name = "overlays-in",
      doc =
          """
          Return the overlays that share a character with the text from BEG to END.
          Include the empty ones from BEG on, but those at END only if it is `point-max'.""")
  static Object overlaysIn(@Current Buffer buffer, Position beg, Position end) {
    int from = beg.value();
    int to = end.value();
    List<Overlay> found = new ArrayList<>();
    for (Overlay overlay : buffer.overlays().touching(from, to)) {
      int start = overlay.start();
      boolean emptyAtEdge =
          start == overlay.end() && (start == from || (start == to && to == buffer.pointMax()));
      if (emptyAtEdge || (start < to && overlay.end() > from)) {
        found.add(overlay);
      }
    }
    found.sort(OverlayOrder.NEWEST_FIRST);
    return Lists.of(found.toArray());
  }

  @Builtin(
      name = "overlay-lists",
      doc = "Return a cons of two lists that together hold all overlays of the current buffer.")
  static Object overlayLists(@Current Buffer buffer) {
    return new Cons(NIL, Lists.of(buffer.overlays().all().toArray()));
  }

  @Builtin(
      name = "next-overlay-change",
      doc = "Return the first position after POS where an overlay starts or ends, or `point-max'.")
  static long nextOverlayChange(@Current Buffer buffer, Position pos) {
    return buffer.overlays().nextBoundary(pos.value(), buffer.pointMax());
  }

  @Builtin(
      name = "previous-overlay-change",
      doc = "Return the last position before POS where an overlay starts or ends, or `point-min'.")
  static long previousOverlayChange(@Current Buffer buffer, Position pos) {
    return buffer.overlays().previousBoundary(pos.value(), buffer.pointMin());
  }
}
