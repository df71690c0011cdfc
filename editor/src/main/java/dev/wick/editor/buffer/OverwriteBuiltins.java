package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;

/** Changing characters where they stand, so that markers and properties stay with them. */
final class OverwriteBuiltins {
  private OverwriteBuiltins() {}

  @Builtin(
      name = "buffer--overwrite",
      doc =
          """
          Make the text at START read as STRING, which takes the place of as many characters.
          Point, markers and properties stay.  Only the part that differs counts as changed.""")
  static void overwrite(Buffers buffers, Position start, LispString string) {
    Buffer buffer = buffers.current();
    int first = start.value();
    buffer.accessibleSpan(start, new Position(first + string.length()));
    int from = 0;
    int to = string.length();
    while (from < to && buffer.charAt(first + from) == buffer.toStored(string.charAt(from))) {
      from++;
    }
    while (from < to && buffer.charAt(first + to - 1) == buffer.toStored(string.charAt(to - 1))) {
      to--;
    }
    if (from < to) {
      Span span = buffer.edits().prepareUnchanged(new Span(first + from, first + to));
      buffer.edits().overwrite(span, Fragment.of(string.plainSubstring(from, to), buffer));
      buffers.changeHooks().after(buffer, span, span.length());
    }
  }

  @Builtin(
      name = "transpose-regions",
      doc =
          """
          Exchange the text from START1 to END1 with that from START2 to END2.
          The two may not overlap.  Point and markers travel with their text, unless
          LEAVE-MARKERS is non-nil.""")
  static void transposeRegions(
      Buffers buffers,
      Position start1,
      Position end1,
      Position start2,
      Position end2,
      @Opt boolean leaveMarkers) {
    Buffer buffer = buffers.current();
    Span one = buffer.accessibleSpan(start1, end1);
    Span other = buffer.accessibleSpan(start2, end2);
    Span first = other.start() < one.end() ? other : one;
    Span second = other.start() < one.end() ? one : other;
    if (second.start() < first.end()) {
      throw Errors.error("Transposed regions overlap");
    }
    Span between = new Span(first.end(), second.start());
    if (between.isEmpty() && (first.isEmpty() || second.isEmpty())) {
      return;
    }
    LispString swapped =
        new LispStringBuilder()
            .append(buffer.substring(second))
            .append(buffer.substring(between))
            .append(buffer.substring(first))
            .build();
    Span whole = buffer.edits().prepareUnchanged(new Span(first.start(), second.end()));
    buffer.edits().overwrite(whole, Fragment.of(swapped, buffer));
    buffer.properties().paste(whole.start() - 1, swapped.properties(), 0, swapped.length());
    if (!leaveMarkers) {
      buffer.contents().remap(whole, position -> afterSwap(position, first, second));
    }
    buffers.changeHooks().after(buffer, whole, whole.length());
  }

  private static int afterSwap(int position, Span first, Span second) {
    if (position < first.start() || position >= second.end()) {
      return position;
    }
    if (position < first.end()) {
      return position + second.end() - first.end();
    }
    return position < second.start()
        ? position + second.length() - first.length()
        : position - (second.start() - first.start());
  }
}
