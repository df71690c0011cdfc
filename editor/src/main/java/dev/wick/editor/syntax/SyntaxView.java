package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.regex.Classifier;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.PropertyRuns;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of each character of one text, as the current table and the text's properties give it.
 * Nothing is looked up until it is asked for, since most patterns never ask.
 */
public final class SyntaxView implements Classifier {
  private final SyntaxTables tables;
  private final @Nullable PropertyRuns properties;
  private final int firstPosition;

  /** A table, or the one entry that every character has, between the two offsets. */
  private Object source = NIL;

  private int sourceStart;
  private int sourceEnd;

  SyntaxView(SyntaxTables tables, @Nullable PropertyRuns properties, int firstPosition) {
    this.tables = tables;
    this.properties = properties;
    this.firstPosition = firstPosition;
  }

  @Override
  public SyntaxClass syntaxAt(int position, int character) {
    return SyntaxEntries.classOf(entryAt(position, character));
  }

  /** The raw entry of {@code character}, which stands at {@code position}. */
  Object entryAt(int position, int character) {
    int offset = position - firstPosition;
    if (offset < sourceStart || offset >= sourceEnd) {
      findSource(offset);
    }
    return source instanceof CharTable table ? table.get(character) : source;
  }

  private void findSource(int offset) {
    source = tables.current();
    if (properties == null || !tables.mayOverride(properties)) {
      sourceEnd = Integer.MAX_VALUE;
      return;
    }
    Object override = tables.overrideIn(properties.at(offset));
    if (override instanceof Cons || SyntaxTable.is(override)) {
      source = override;
    }
    sourceStart = properties.runStart(offset);
    sourceEnd = properties.runEnd(offset);
  }
}
