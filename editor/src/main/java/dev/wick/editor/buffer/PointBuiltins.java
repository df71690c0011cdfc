package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.LispError;
import org.jspecify.annotations.Nullable;

/** Point, the accessible portion and the characters in it. */
final class PointBuiltins {
  private PointBuiltins() {}

  @Builtin(name = "point", doc = "Return the position of point.  The first position is 1.")
  static int point(@Current Buffer buffer) {
    return buffer.point();
  }

  @Builtin(name = "point-min", doc = "Return the first accessible position.")
  static int pointMin(@Current Buffer buffer) {
    return buffer.pointMin();
  }

  @Builtin(name = "point-max", doc = "Return the last accessible position.")
  static int pointMax(@Current Buffer buffer) {
    return buffer.pointMax();
  }

  @Builtin(
      name = "goto-char",
      interactive = "NGoto char: ",
      doc = "Move point to the accessible position nearest to POSITION, and return POSITION.")
  static Object gotoChar(@Current Buffer buffer, Object position) {
    buffer.setPoint(Position.fromLisp(position).value());
    return position;
  }

  @Builtin(
      name = "forward-char",
      interactive = "^p",
      doc =
          """
          Move point COUNT characters forward, or back if COUNT is negative.
          COUNT defaults to 1.  If the text runs out, stop there and signal an error.""")
  static void forwardChar(@Current Buffer buffer, @Opt @Nullable Long count) {
    move(buffer, count == null ? 1 : count);
  }

  @Builtin(
      name = "backward-char",
      interactive = "^p",
      doc =
          """
          Move point COUNT characters back, or forward if COUNT is negative.
          COUNT defaults to 1.  If the text runs out, stop there and signal an error.""")
  static void backwardChar(@Current Buffer buffer, @Opt @Nullable Long count) {
    move(buffer, count == null ? -1 : -count);
  }

  private static void move(Buffer buffer, long distance) {
    long target = buffer.point() + distance;
    buffer.setPoint(buffer.clamp(target));
    requireAccessible(buffer, target);
  }

  /** Signals that the text has run out, if it has. */
  static void requireAccessible(Buffer buffer, long position) {
    if (position < buffer.pointMin()) {
      throw new LispError("beginning-of-buffer");
    }
    if (position > buffer.pointMax()) {
      throw new LispError("end-of-buffer");
    }
  }

  @Builtin(name = "bobp", doc = "Return t if point is at the first accessible position.")
  static boolean bobp(@Current Buffer buffer) {
    return buffer.point() == buffer.pointMin();
  }

  @Builtin(name = "eobp", doc = "Return t if point is at the last accessible position.")
  static boolean eobp(@Current Buffer buffer) {
    return buffer.point() == buffer.pointMax();
  }

  @Builtin(
      name = "char-after",
      doc = "Return the character after POS, by default point, or nil if it is not accessible.")
  static Object charAfter(@Current Buffer buffer, @Opt @Nullable Position pos) {
    return codeOrNil(buffer, Position.orElse(pos, buffer.point()));
  }

  @Builtin(
      name = "char-before",
      doc = "Return the character before POS, by default point, or nil if it is not accessible.")
  static Object charBefore(@Current Buffer buffer, @Opt @Nullable Position pos) {
    return codeOrNil(buffer, Position.orElse(pos, buffer.point()) - 1);
  }

  private static Object codeOrNil(Buffer buffer, int position) {
    if (position < buffer.pointMin() || position >= buffer.pointMax()) {
      return NIL;
    }
    return (long) buffer.codeAt(position);
  }

  @Builtin(name = "following-char", doc = "Return the character after point, or 0 at the end.")
  static int followingChar(@Current Buffer buffer) {
    return eobp(buffer) ? 0 : buffer.codeAt(buffer.point());
  }

  @Builtin(name = "preceding-char", doc = "Return the character before point, or 0 at the start.")
  static int precedingChar(@Current Buffer buffer) {
    return bobp(buffer) ? 0 : buffer.codeAt(buffer.point() - 1);
  }

  @Builtin(
      name = "narrow-to-region",
      interactive = "r",
      doc = "Make only the text from START to END accessible, until `widen' is called.")
  static void narrowToRegion(@Current Buffer buffer, Position start, Position end) {
    buffer.narrow(Span.between(start.value(), end.value()));
  }

  @Builtin(name = "widen", interactive = "", doc = "Make all of the buffer accessible.")
  static void widen(@Current Buffer buffer) {
    buffer.widen();
  }

  @Builtin(name = "buffer-narrowed-p", doc = "Return t if part of the buffer is inaccessible.")
  static boolean bufferNarrowedP(@Current Buffer buffer) {
    return buffer.isNarrowed();
  }
}
