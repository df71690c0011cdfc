package dev.wick.editor.display;

/** Gives each line one row, with a dollar sign at an edge beyond which there is more. */
final class TruncatedLayout extends Layout {
  private final int hscroll;

  /** Makes a layout that leaves out the first {@code hscroll} columns of every line. */
  TruncatedLayout(DisplayText text, Notation notation, int width, int hscroll) {
    super(text, notation, width);
    this.hscroll = hscroll;
  }

  @Override
  Row rowAt(int start, Styling styling) {
    int lineEnd = text.lineEnd(start);
    row.begin(start, styling.base());
    if (hscroll == 0) {
      addFrom(start, styling);
    } else {
      addScrolled(start, lineEnd, styling);
    }
    if (lineEnd < text.end()) {
      row.endBefore(lineEnd + 1);
    } else {
      row.endAsLast(lineEnd);
    }
    return row;
  }

  private void addScrolled(int start, int lineEnd, Styling styling) {
    if (start < lineEnd) {
      row.pad('$', 1);
    }
    int covered = positionInLine(start, hscroll);
    if (covered < lineEnd) {
      elements.read(covered, lineEnd);
      int first = elements.next();
      row.pad(' ', columnInLine(first) - hscroll);
      addFrom(first, styling);
    }
  }

  private void addFrom(int first, Styling styling) {
    int textEnd = text.end();
    for (elements.read(first, textEnd);
        !elements.endsLine();
        elements.read(elements.next(), textEnd)) {
      int room = width - 1 - row.length();
      int cells = elements.widthAt(hscroll + row.length());
      if (room <= 0 || (cells > room && elements.kind() != ElementStream.Kind.TAB)) {
        row.pad('$', width);
        return;
      }
      row.add(elements, Math.min(cells, room), styling);
    }
    row.addLineEnd(elements, styling);
  }

  @Override
  int rowStart(int position) {
    return text.lineStart(position);
  }

  @Override
  int columnInRow(int position) {
    return columnInLine(position);
  }

  @Override
  int positionInRow(int start, int column) {
    return positionInLine(start, column);
  }

  @Override
  Motion up(int start, int count) {
    int position = start;
    int rows = 0;
    for (; rows < count && position > text.start(); rows++) {
      position = text.lineStart(position - 1);
    }
    return new Motion(position, rows);
  }
}
