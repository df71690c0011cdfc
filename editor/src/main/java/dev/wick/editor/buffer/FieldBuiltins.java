package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import org.jspecify.annotations.Nullable;

/** The limits of fields. */
final class FieldBuiltins {
  private FieldBuiltins() {}

  @Builtin(
      name = "field-beginning",
      doc =
          """
          Return the start of the field at POS, by default point, but not less than LIMIT.
          A field is a stretch of text with the same `field' property.  With
          ESCAPE-FROM-EDGE, a POS at the start of a field gives the start of the one before.""")
  static int fieldBeginning(
      Buffers buffers,
      @Opt @Nullable Position pos,
      boolean escapeFromEdge,
      @Nullable Position limit) {
    Buffer buffer = buffers.current();
    int floor = Position.orElse(limit, 1);
    return buffers.fields().start(buffer, accessible(buffer, pos), edge(escapeFromEdge), floor);
  }

  @Builtin(
      name = "field-end",
      doc =
          """
          Return the end of the field at POS, by default point, but not more than LIMIT.
          With ESCAPE-FROM-EDGE, a POS at the end of a field gives the end of the next one.""")
  static int fieldEnd(
      Buffers buffers,
      @Opt @Nullable Position pos,
      boolean escapeFromEdge,
      @Nullable Position limit) {
    Buffer buffer = buffers.current();
    int ceiling = Position.orElse(limit, buffer.pointMax());
    return buffers.fields().end(buffer, accessible(buffer, pos), edge(escapeFromEdge), ceiling);
  }

  @Builtin(
      name = "constrain-to-field",
      doc =
          """
          Return the position nearest to NEW-POS in the field at OLD-POS.
          A NEW-POS of nil stands for point, and moves point to the result.
          ESCAPE-FROM-EDGE is as in `field-end'.  NEW-POS is returned unchanged if
          ONLY-IN-LINE is set and the result would be on another line, if OLD-POS has
          the property INHIBIT-CAPTURE-PROPERTY, or if `inhibit-field-text-motion' is set.""")
  static int constrainToField(
      Buffers buffers,
      @Nullable Position newPos,
      Position oldPos,
      @Opt boolean escapeFromEdge,
      boolean onlyInLine,
      Object inhibitCaptureProperty) {
    Buffer buffer = buffers.current();
    int target = Position.orElse(newPos, buffer.point());
    Fields fields = buffers.fields();
    if (target == oldPos.value() || !fields.mayConstrain(buffer)) {
      return target;
    }
    int origin = accessible(buffer, oldPos);
    if (inhibitCaptureProperty != NIL && has(buffers, origin, inhibitCaptureProperty)) {
      return target;
    }
    int result =
        onlyInLine
            ? fields.constrainOnLine(
                buffer, accessible(buffer, newPos), origin, edge(escapeFromEdge))
            : fields.constrain(buffer, accessible(buffer, newPos), origin, edge(escapeFromEdge));
    if (newPos == null) {
      buffer.setPoint(result);
    }
    return result;
  }

  private static boolean has(Buffers buffers, int position, Object property) {
    Buffer buffer = buffers.current();
    return buffers.stickiness().valueAt(buffer, position, property) != NIL
        || (position > buffer.pointMin()
            && buffer.charPropertyAt(position - 1, property) != NIL
            && buffer.charPropertyAt(position, property) != NIL);
  }

  private static int accessible(Buffer buffer, @Nullable Position position) {
    int place = Position.orElse(position, buffer.point());
    if (buffer.clamp(place) != place) {
      throw Errors.outOfRange(place, place);
    }
    return place;
  }

  private static Fields.Edge edge(boolean escape) {
    return escape ? Fields.Edge.ESCAPE : Fields.Edge.STICKY;
  }
}
