package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Inserting text. */
final class InsertionBuiltins {
  private InsertionBuiltins() {}

  @Builtin(name = "insert", doc = "Insert ITEMS, which are strings and characters, before point.")
  static void insert(@Current Buffer buffer, Object... items) {
    insertAll(buffer, items, Insertion.PLAIN);
  }

  @Builtin(
      name = "insert-and-inherit",
      doc = "Insert ITEMS as `insert' does, giving them the sticky properties of their neighbours.")
  static void insertAndInherit(@Current Buffer buffer, Object... items) {
    insertAll(buffer, items, Insertion.INHERIT);
  }

  @Builtin(
      name = "insert-before-markers",
      doc = "Insert ITEMS as `insert' does, leaving every marker that was at point after them.")
  static void insertBeforeMarkers(@Current Buffer buffer, Object... items) {
    insertAll(buffer, items, Insertion.BEFORE_MARKERS);
  }

  @Builtin(
      name = "insert-before-markers-and-inherit",
      doc = "Insert ITEMS as both `insert-before-markers' and `insert-and-inherit' do.")
  static void insertBeforeMarkersAndInherit(@Current Buffer buffer, Object... items) {
    insertAll(buffer, items, Insertion.BEFORE_MARKERS_AND_INHERIT);
  }

  private static void insertAll(Buffer buffer, Object[] items, Insertion how) {
    for (Object item : items) {
      if (item instanceof LispString string) {
        buffer.edits().insert(Fragment.of(string, buffer), how);
      } else if (Chars.isCharacter(item)) {
        buffer.edits().insert(Fragment.repeat(Conversions.toChar(item), 1, buffer), how);
      } else {
        throw Errors.wrongType("char-or-string-p", item);
      }
    }
  }

  @Builtin(
      name = "buffer--insert-char",
      doc = "Insert COUNT copies of CHARACTER, with sticky properties if INHERIT is non-nil.")
  static void insertChar(@Current Buffer buffer, @Char int character, int count, boolean inherit) {
    Fragment copies = Fragment.repeat(character, Math.max(count, 0), buffer);
    buffer.edits().insert(copies, inherit ? Insertion.INHERIT : Insertion.PLAIN);
  }

  @Builtin(
      name = "insert-buffer-substring",
      doc =
          """
          Insert before point the text of BUFFER from START to END, with its properties.
          START and END default to the limits of that buffer's accessible portion.""")
  static void insertBufferSubstring(
      Buffers buffers, Object buffer, @Opt @Nullable Position start, @Nullable Position end) {
    Buffer source = buffers.requireLive(buffer);
    Span span = SubstringBuiltins.spanIn(source, start, end);
    Buffer target = buffers.current();
    target.edits().insert(Fragment.of(source, span, target), Insertion.PLAIN);
  }
}
