package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import org.jspecify.annotations.Nullable;

/** Moving by lines and counting them. */
final class LineBuiltins {
  private LineBuiltins() {}

  @Builtin(
      name = "forward-line",
      interactive = "^p",
      doc =
          """
          Move to the start of the line COUNT lines down, or up if COUNT is negative.
          COUNT defaults to 1.  Return how many lines were left when the text ran out,
          negative if moving up.  Crossing a last line that has no newline counts as one.""")
  static long forwardLine(@Current Buffer buffer, @Opt @Nullable Long count) {
    long lines = count == null ? 1 : count;
    int from = buffer.point();
    int to = Lines.startOfNth(buffer, from, lines);
    buffer.setPoint(to);
    if (lines <= 0) {
      return to > buffer.pointMin() ? 0 : lines + Lines.newlinesIn(buffer, to, from);
    }
    if (to < buffer.pointMax()) {
      return 0;
    }
    long left = lines - Lines.newlinesIn(buffer, from, to);
    return left > 0 && to > from && !Lines.isLineStart(buffer, to) ? left - 1 : left;
  }

  @Builtin(name = "buffer--line-start", doc = "Return the start of the line that holds POSITION.")
  static int lineStart(@Current Buffer buffer, Position position) {
    return buffer.lineStart(buffer.clamp(position.value()));
  }

  @Builtin(
      name = "buffer--next-line-start",
      doc = "Return the start of the line after that of POSITION, or the end of the text.")
  static int nextLineStart(@Current Buffer buffer, Position position) {
    return Lines.startOfNth(buffer, buffer.clamp(position.value()), 1);
  }

  @Builtin(
      name = "pos-bol",
      doc = "Return what `line-beginning-position' does for N, but take no notice of fields.")
  static int posBol(@Current Buffer buffer, @Opt @Nullable Long n) {
    return Lines.startOfNth(buffer, buffer.point(), n == null ? 0 : n - 1);
  }

  @Builtin(
      name = "pos-eol",
      doc = "Return what `line-end-position' does for N, but take no notice of fields.")
  static int posEol(@Current Buffer buffer, @Opt @Nullable Long n) {
    return Lines.endOfNth(buffer, buffer.point(), n == null ? 0 : n - 1);
  }

  @Builtin(
      name = "line-beginning-position",
      doc =
          """
          Return where the current line starts, or with N the line N - 1 lines down.
          On the same line the result stays within the field at point.""")
  static int lineBeginningPosition(Buffers buffers, @Opt @Nullable Long n) {
    Buffer buffer = buffers.current();
    Fields.Edge edge = n == null || n == 1 ? Fields.Edge.STICKY : Fields.Edge.ESCAPE;
    return buffers.fields().constrainOnLine(buffer, posBol(buffer, n), buffer.point(), edge);
  }

  @Builtin(
      name = "line-end-position",
      doc =
          """
          Return where the current line ends, or with N the line N - 1 lines down.
          On the same line the result stays within the field at point.""")
  static int lineEndPosition(Buffers buffers, @Opt @Nullable Long n) {
    Buffer buffer = buffers.current();
    int end = posEol(buffer, n);
    return buffers.fields().constrainOnLine(buffer, end, buffer.point(), Fields.Edge.STICKY);
  }

  @Builtin(
      name = "beginning-of-line",
      interactive = "^p",
      doc = "Move to the position that `line-beginning-position' gives for N.")
  static void beginningOfLine(Buffers buffers, @Opt @Nullable Long n) {
    buffers.current().setPoint(lineBeginningPosition(buffers, n));
  }

  @Builtin(
      name = "end-of-line",
      interactive = "^p",
      doc = "Move to the position that `line-end-position' gives for N.")
  static void endOfLine(Buffers buffers, @Opt @Nullable Long n) {
    buffers.current().setPoint(lineEndPosition(buffers, n));
  }

  @Builtin(name = "bolp", doc = "Return t if point is at the start of a line.")
  static boolean bolp(@Current Buffer buffer) {
    return Lines.isLineStart(buffer, buffer.point());
  }

  @Builtin(name = "eolp", doc = "Return t if point is at the end of a line.")
  static boolean eolp(@Current Buffer buffer) {
    return buffer.point() == buffer.pointMax() || buffer.charAt(buffer.point()) == '\n';
  }

  @Builtin(
      name = "line-number-at-pos",
      doc =
          """
          Return the number of the line that holds POSITION, by default point.
          Line 1 is the first accessible one, or with ABSOLUTE the first of the buffer.""")
  static int lineNumberAtPos(
      @Current Buffer buffer, @Opt @Nullable Position position, boolean absolute) {
    int place = Position.orElse(position, buffer.point());
    Span limits = absolute ? new Span(1, buffer.size() + 1) : buffer.accessibleSpan();
    if (place < limits.start() || place > limits.end()) {
      throw Errors.outOfRange(place, limits.start(), limits.end());
    }
    return Lines.newlinesIn(buffer, limits.start(), place) + 1;
  }

  @Builtin(
      name = "count-lines",
      doc =
          """
          Return the number of lines from START to END, counting a last partial line.
          With IGNORE-INVISIBLE-LINES, newlines that are invisible do not count.""")
  static int countLines(
      Buffers buffers, Position start, Position end, @Opt boolean ignoreInvisibleLines) {
    Buffer buffer = buffers.current();
    Span span = Span.between(start.value(), end.value());
    if (span.start() < 1 || span.end() > buffer.size() + 1) {
      throw Errors.outOfRange(start.value(), end.value());
    }
    int partial = !span.isEmpty() && buffer.charAt(span.end() - 1) != '\n' ? 1 : 0;
    if (!ignoreInvisibleLines) {
      return Lines.newlinesIn(buffer, span.start(), span.end()) + partial;
    }
    int lines = partial;
    for (int at = span.start(); at < span.end(); ) {
      int next = buffer.nextBoundary(at, span.end());
      lines +=
          buffers.propertyRules().isInvisible(buffer, at) ? 0 : Lines.newlinesIn(buffer, at, next);
      at = next;
    }
    return lines;
  }
}
