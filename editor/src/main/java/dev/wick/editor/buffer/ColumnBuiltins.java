package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Limits;
import org.jspecify.annotations.Nullable;

/** Columns and indentation. */
final class ColumnBuiltins {
  private ColumnBuiltins() {}

  @Builtin(
      name = "current-column",
      doc =
          """
          Return the column of point, counting from 0 as if the line were never wrapped.
          Tabs, wide characters and stretches of space count as they are shown, and
          invisible text not at all.  Ellipses and `display' strings are not measured.""")
  static long currentColumn(Buffers buffers, @Current Buffer buffer) {
    return buffers.columns().columnAt(buffer, buffer.point());
  }

  @Builtin(
      name = "current-indentation",
      doc = "Return the column at which the spaces and tabs that start this line end.")
  static long currentIndentation(Buffers buffers, @Current Buffer buffer) {
    return buffers.columns().indentation(buffer, buffer.lineStart(buffer.point()));
  }

  @Builtin(
      name = "move-to-column",
      interactive = "NMove to column: ",
      doc =
          """
          Move point to COLUMN on this line, and return the column reached.
          Point goes past a character that spans COLUMN, and stops at the end of a short
          line.  With FORCE, such a tab is split; if FORCE is t, a short line is padded too.""")
  static long moveToColumn(
      Buffers buffers, @Current Buffer buffer, @Natural long column, @Opt Object force) {
    Span line = new Span(buffer.lineStart(buffer.point()), buffer.lineEnd(buffer.point()));
    Columns.Stop stop = buffers.columns().scan(buffer, line, column);
    buffer.setPoint(stop.position());
    if (force != NIL && stop.column() > column && buffer.charAt(stop.position() - 1) == '\t') {
      splitTabBeforePoint(buffers, column, stop.column());
      return column;
    }
    return force == T && stop.column() < column
        ? indentTo(buffers, buffer, column, null)
        : stop.column();
  }

  private static void splitTabBeforePoint(Buffers buffers, long column, long tabEnd) {
    Buffer buffer = buffers.current();
    buffer.setPoint(buffer.point() - 1);
    insertCopies(buffer, ' ', column - currentColumn(buffers, buffer));
    int goal = buffer.point();
    buffer.delete(new Span(goal, buffer.clamp(goal + 1L)));
    indentTo(buffers, buffer, tabEnd, null);
    buffer.setPoint(goal);
  }

  @Builtin(
      name = "indent-to",
      interactive = "NIndent to column: ",
      doc =
          """
          Insert white space up to COLUMN, but at least MINIMUM columns of it.
          Use tabs as far as they go if `indent-tabs-mode' is set.  Return the column reached.""")
  static long indentTo(
      Buffers buffers, @Current Buffer buffer, long column, @Opt @Nullable Long minimum) {
    long from = currentColumn(buffers, buffer);
    long goal = Math.max(column, from + (minimum == null ? 0 : minimum));
    int tab = buffers.columns().tabWidth();
    long tabs = buffers.columns().indentsWithTabs() ? goal / tab - from / tab : 0;
    insertCopies(buffer, '\t', tabs);
    insertCopies(buffer, ' ', tabs > 0 ? goal % tab : goal - from);
    return goal;
  }

  private static void insertCopies(Buffer buffer, int character, long count) {
    int copies = Limits.sequenceLength(Math.max(count, 0));
    buffer.edits().insert(Fragment.repeat(character, copies, buffer), Insertion.INHERIT);
  }
}
