package dev.wick.editor.display;

/**
 * Packs a text into rows of one width. A row is named by the place at which it starts (see {@link
 * Places}), and depends on nothing else, so nothing is kept between frames. The text must not
 * change while a layout is in use.
 */
abstract sealed class Layout permits WrappedLayout, TruncatedLayout {
  final Adornments adornments;
  final DisplayText text;
  final ElementStream elements;
  final int width;
  final Row row;

  Layout(Adornments adornments, int width) {
    this.adornments = adornments;
    this.width = Math.max(width, 1);
    text = adornments.text;
    elements = new ElementStream(adornments);
    row = new Row(this.width);
  }

  /** Lays out the row that starts at {@code start}. The result lasts until the next call. */
  abstract Row rowAt(long start, Styling styling);

  /** Returns a position, not far before this one, that starts a row if nothing is concealed. */
  abstract int breakBefore(int position);

  /** Returns the column of {@code place} counted from the start of its row, however scrolled. */
  abstract int columnInRow(long place);

  /** Returns the place closest to {@code column}, as {@link #columnInRow} counts, in a row. */
  abstract long placeInRow(long start, int column);

  /** The row at which a move over rows ended, and how many rows it crossed. */
  record Motion(long place, int rows) {}

  final Row rowAt(long start) {
    return rowAt(start, Styling.NONE);
  }

  final long firstRow() {
    return Places.of(text.start());
  }

  /** Returns the place on which the cursor stands when point is at {@code position}. */
  final long cursor(int position) {
    return adornments.cursorPlace(position);
  }

  /** Returns the start of the row that holds {@code place}. */
  final long rowStart(long place) {
    long start = knownRowBefore(place);
    while (start < place && !rowAt(start).holds(place)) {
      start = row.next();
    }
    return start;
  }

  /** Returns the position that puts the cursor closest to {@code column} of a row. */
  final int positionInRow(long start, int column) {
    return positionFor(start, placeInRow(start, column));
  }

  /** Returns the position for a place of a row. The cursor cannot enter every part of a string. */
  final int positionFor(long start, long place) {
    int position = Places.position(place);
    Adornment adornment = adornments.at(position);
    if (adornment == null) {
      return position;
    }
    long cursor = cursor(position);
    if (cursor < start) {
      return Math.min(Math.max(adornment.resume(), position + 1), text.end());
    }
    boolean tooLow = !rowAt(start).holds(cursor);
    return tooLow && position > text.start() && cursor(position - 1) >= start
        ? position - 1
        : position;
  }

  /** Moves up to {@code count} rows back from the row at {@code start}. */
  final Motion up(long start, int count) {
    long place = start;
    int rows = 0;
    while (rows < count && place > firstRow()) {
      long first = knownRowBefore(place - 1);
      int available = rowsUntil(first, place - 1, Integer.MAX_VALUE) + 1;
      int taken = Math.min(available, count - rows);
      place = down(first, available - taken).place();
      rows += taken;
    }
    return new Motion(place, rows);
  }

  /** Moves up to {@code count} rows on from the row at {@code start}, stopping on the last row. */
  final Motion down(long start, int count) {
    long place = start;
    int rows = 0;
    for (; rows < count && !rowAt(place).isLast(); rows++) {
      place = row.next();
    }
    return new Motion(place, rows);
  }

  /** Counts rows from the one at {@code start} to the one that holds a later place. */
  final int rowsUntil(long start, long place, int limit) {
    int rows = 0;
    for (long at = start; rows < limit && at < place; rows++) {
      long next = afterPlainRow(at);
      if (next == Places.NONE ? rowAt(at).holds(place) : place < next) {
        break;
      }
      at = next == Places.NONE ? row.next() : next;
    }
    return rows;
  }

  /**
   * Returns the start of the next row if the one at {@code start} plainly shows all the text up to
   * there, else {@link Places#NONE}. This spares laying out rows that only need counting.
   */
  long afterPlainRow(long start) {
    return Places.NONE;
  }

  /** Ends the row with the stream's element, a newline or the end of the text. */
  final Row endedAtLineEnd() {
    if (elements.kind() == ElementStream.Kind.NEWLINE) {
      row.endBefore(elements.next());
    } else {
      row.endAsLast(elements.place());
    }
    return row;
  }

  private long knownRowBefore(long place) {
    int start = breakBefore(Places.position(place));
    for (int from = adornments.concealedFrom(start);
        from < start;
        from = adornments.concealedFrom(start)) {
      start = breakBefore(from);
    }
    return Places.of(start);
  }
}
