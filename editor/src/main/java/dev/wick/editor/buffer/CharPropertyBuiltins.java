package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import org.jspecify.annotations.Nullable;

/** Reading and searching properties that may come from overlays as well as from the text. */
final class CharPropertyBuiltins {
  private CharPropertyBuiltins() {}

  @Builtin(
      name = "buffer--char-property",
      doc = "Return (VALUE . OVERLAY) for PROP at POSITION in OBJECT, as WINDOW shows it.")
  static Object charProperty(
      Buffers buffers, Position position, Object prop, PropertyHolder object, Object window) {
    Buffer buffer = object.buffer();
    if (buffer != null && buffer.clamp(position.value()) != position.value()) {
      throw new LispError("args-out-of-range", (long) position.value());
    }
    int at = object.checked(position);
    Overlay overlay = buffer == null ? null : buffer.overlays().strongestWith(at, prop, window);
    return new Cons(valueAt(buffers, object, at, prop, overlay), overlay == null ? NIL : overlay);
  }

  @Builtin(
      name = "buffer--next-char-change",
      doc = "Return where PROP next changes after POSITION in BUFFER, up to LIMIT.")
  static long nextChange(
      Buffers buffers,
      Position position,
      Object prop,
      Buffer buffer,
      @Opt @Nullable Position limit) {
    PropertyHolder holder = PropertyHolder.fromLisp(buffers, buffer);
    Object value = Lists.car(charProperty(buffers, position, prop, holder, NIL));
    int bound = Position.orElse(limit, buffer.pointMax());
    int end = Math.min(bound, buffer.pointMax());
    int at = position.value();
    if (at >= bound) {
      return end;
    }
    do {
      at = buffer.nextBoundary(at, end);
    } while (at < end && Equality.eq(buffer.charPropertyAt(at, prop), value));
    return at;
  }

  @Builtin(
      name = "buffer--previous-char-change",
      doc = "Return where PROP last changes before POSITION in BUFFER, back to LIMIT.")
  static long previousChange(
      Buffers buffers,
      Position position,
      Object prop,
      Buffer buffer,
      @Opt @Nullable Position limit) {
    int bound = Math.max(Position.orElse(limit, buffer.pointMin()), buffer.pointMin());
    int at = position.value();
    if (at <= bound) {
      return bound;
    }
    PropertyHolder holder = PropertyHolder.fromLisp(buffers, buffer);
    Object value = Lists.car(charProperty(buffers, new Position(at - 1), prop, holder, NIL));
    do {
      at = buffer.previousBoundary(at, bound);
    } while (at > bound && Equality.eq(buffer.charPropertyAt(at - 1, prop), value));
    return at;
  }

  @Builtin(
      name = "buffer--inherited-property",
      doc = "Return the value of PROP that text inserted at POSITION in BUFFER would inherit.")
  static Object inheritedProperty(Buffers buffers, Position position, Object prop, Buffer buffer) {
    int at = PropertyHolder.fromLisp(buffers, buffer).checked(position);
    return buffers.stickiness().valueAt(buffer, at, prop);
  }

  @Builtin(
      name = "invisible-p",
      doc =
          """
          Return t if the text at POS is invisible, or 2 if an ellipsis stands for it.
          POS may also be a value of the `invisible' property.  See `buffer-invisibility-spec'.""")
  static Object invisibleP(Interpreter lisp, Buffers buffers, Object pos) {
    Object value = pos;
    if (pos instanceof Long || pos instanceof Marker) {
      PropertyHolder here = PropertyHolder.fromLisp(buffers, NIL);
      int at = here.checked(Position.fromLisp(pos));
      Object invisible = lisp.intern("invisible");
      Overlay overlay = buffers.current().overlays().strongestWith(at, invisible, NIL);
      value = valueAt(buffers, here, at, invisible, overlay);
    }
    return switch (buffers.propertyRules().visibility(buffers.current(), value)) {
      case VISIBLE -> NIL;
      case HIDDEN -> T;
      case ELLIPSIS -> 2L;
    };
  }

  /** The value in the overlay that decides the property, or in the text if none does. */
  private static Object valueAt(
      Buffers buffers, PropertyHolder holder, int at, Object property, @Nullable Overlay overlay) {
    return overlay == null
        ? buffers.propertyRules().valueIn(holder.at(at), property)
        : overlay.get(property);
  }
}
