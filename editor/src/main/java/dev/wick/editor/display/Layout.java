package dev.wick.editor.display;

/**
 * Packs a text into rows of one width. A row is named by the position at which it starts, and
 * depends on nothing else, so nothing is kept between frames. The text must not change while a
 * layout is in use.
 */
abstract sealed class Layout permits WrappedLayout, TruncatedLayout {
  /** How many characters of a line have their true width when counting columns. */
  private static final int EXACT_CHARACTERS = 2048;

  final DisplayText text;
  final ElementStream elements;
  final int width;
  final Row row;

  Layout(DisplayText text, Notation notation, int width) {
    this.text = text;
    this.width = Math.max(width, 1);
    elements = new ElementStream(text, notation);
    row = new Row(this.width);
  }

  /** Lays out the row that starts at {@code start}. The result lasts until the next call. */
  abstract Row rowAt(int start, Styling styling);

  /** Returns the start of the row that holds {@code position}. */
  abstract int rowStart(int position);

  /** Returns the column of {@code position} counted from the start of its row, however scrolled. */
  abstract int columnInRow(int position);

  /** Returns the position closest to {@code column}, as {@link #columnInRow} counts, in a row. */
  abstract int positionInRow(int start, int column);

  /** Moves up to {@code count} rows back from the row at {@code start}. */
  abstract Motion up(int start, int count);

  /** Where a move over rows ended, and how many rows it crossed. */
  record Motion(int position, int rows) {}

  final Row rowAt(int start) {
    return rowAt(start, Styling.NONE);
  }

  /** Moves up to {@code count} rows on from the row at {@code start}, stopping on the last row. */
  final Motion down(int start, int count) {
    int position = start;
    int rows = 0;
    for (; rows < count && !rowAt(position).isLast(); rows++) {
      position = row.next();
    }
    return new Motion(position, rows);
  }

  /** Counts rows from the one at {@code start} to the one that holds a later position. */
  final int rowsUntil(int start, int position, int limit) {
    int rows = 0;
    for (int at = start; rows < limit && !rowAt(at).holds(position); at = row.next()) {
      rows++;
    }
    return rows;
  }

  /** Returns the column of a position in its line. Far into the line, each character counts 1. */
  final int columnInLine(int position) {
    int at = text.lineStart(position);
    int exactEnd = at + Math.min(position - at, EXACT_CHARACTERS);
    int column = 0;
    for (; at < exactEnd; at = elements.next()) {
      elements.read(at, exactEnd);
      column += elements.widthAt(column);
    }
    return column + position - at;
  }

  /** Returns the position that covers {@code column} of a line, or the line's end if none does. */
  final int positionInLine(int lineStart, int column) {
    int lineEnd = text.lineEnd(lineStart);
    int exactEnd = lineStart + Math.min(lineEnd - lineStart, EXACT_CHARACTERS);
    int reached = 0;
    for (int at = lineStart; at < exactEnd; at = elements.next()) {
      elements.read(at, exactEnd);
      reached += elements.widthAt(reached);
      if (reached > column) {
        return at;
      }
    }
    return exactEnd + Math.min(lineEnd - exactEnd, column - reached);
  }
}
