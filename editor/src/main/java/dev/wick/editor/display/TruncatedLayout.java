package dev.wick.editor.display;

import static dev.wick.editor.display.ElementStream.NO_LIMIT;

/** Gives each line one row, with a dollar sign at an edge beyond which there is more. */
final class TruncatedLayout extends Layout {
  /** How many elements of a line have their true width when counting columns. */
  private static final int EXACT_ELEMENTS = 2048;

  private final int hscroll;

  /** Makes a layout that leaves out the first {@code hscroll} columns of every line. */
  TruncatedLayout(Adornments adornments, int width, int hscroll) {
    super(adornments, width);
    this.hscroll = hscroll;
  }

  /** A place and the column at which it is shown. */
  private record Spot(long place, int column) {}

  @Override
  Row rowAt(long start, Styling styling) {
    row.begin(start, styling.base());
    if (hscroll == 0) {
      addFrom(start, styling);
    } else {
      addScrolled(start, styling);
    }
    readLineEnd(start);
    return endedAtLineEnd();
  }

  private void addScrolled(long start, Styling styling) {
    Spot covered = walk(start, Long.MAX_VALUE, hscroll);
    elements.read(covered.place(), NO_LIMIT);
    if (covered.column() > 0 || !elements.endsLine()) {
      row.pad(adornments.table.truncationSign(), 1);
    }
    if (!elements.endsLine()) {
      row.pad(' ', covered.column() + elements.widthAt(covered.column()) - hscroll);
      addFrom(elements.next(), styling);
    }
  }

  private void addFrom(long first, Styling styling) {
    for (elements.read(first, NO_LIMIT);
        !elements.endsLine();
        elements.read(elements.next(), NO_LIMIT)) {
      int room = width - 1 - row.length();
      int cells = elements.widthAt(hscroll + row.length());
      if (cells > 0 && (room <= 0 || (cells > room && elements.kind() != ElementStream.Kind.TAB))) {
        row.pad(adornments.table.truncationSign(), width);
        return;
      }
      row.add(elements, Math.min(cells, room), styling);
    }
    row.addLineEnd(elements, styling);
  }

  /** Moves the stream to the row's end. Far into a line, a newline in a string goes unnoticed. */
  private void readLineEnd(long start) {
    int steps = 0;
    for (elements.read(start, NO_LIMIT); !elements.endsLine(); steps++) {
      long next = elements.next();
      if (elements.source() == null && elements.kind() != ElementStream.Kind.GAP) {
        int lineEnd = text.lineEnd(elements.position());
        int stop =
            steps < EXACT_ELEMENTS
                ? Math.min(adornments.nextChange(elements.position()), lineEnd)
                : adornments.concealedFrom(lineEnd);
        next = Math.max(next, Places.of(stop));
      }
      elements.read(next, NO_LIMIT);
    }
  }

  @Override
  int breakBefore(int position) {
    return text.lineStart(position);
  }

  @Override
  int columnInRow(long place) {
    return walk(rowStart(place), place, Integer.MAX_VALUE).column();
  }

  @Override
  long placeInRow(long start, int column) {
    return walk(start, Long.MAX_VALUE, column).place();
  }

  /**
   * Goes along a row to the element that has {@code goal} or covers {@code goalColumn}, or to the
   * row's end. Far into the line, each character counts as one column.
   */
  private Spot walk(long start, long goal, int goalColumn) {
    long place = start;
    int column = 0;
    for (int steps = 0; ; steps++) {
      elements.read(place, NO_LIMIT);
      int cells = elements.widthAt(column);
      if (elements.endsLine() || elements.next() > goal || cells > goalColumn - column) {
        return new Spot(place, column);
      }
      int position = elements.position();
      place = elements.next();
      if (steps >= EXACT_ELEMENTS && elements.source() == null && cells > 0) {
        long farthest = Math.min((long) position + goalColumn - column, Places.position(goal));
        int stop = adornments.concealedFrom((int) Math.min(farthest, text.lineEnd(position)));
        place = Math.max(place, Places.of(stop));
        cells = Places.position(place) - position;
      }
      column += cells;
    }
  }
}
