package dev.wick.editor.display;

/**
 * Continues a long line on further rows, each but the last ending in a backslash.
 *
 * <p>To find a row without reading its line from the start, a line is cut into blocks of a fixed
 * number of characters, and each block starts a row. Where all characters are one cell wide a row
 * starts there anyway. Elsewhere the price is one short row in a block.
 */
final class WrappedLayout extends Layout {
  private static final int ROWS_IN_BLOCK = 64;

  private final int textColumns;
  private final int blockLength;

  /** The line that was asked about last. The rows of a long line all need its start. */
  private int lineStart;

  private int lineEnd = -1;

  WrappedLayout(DisplayText text, Notation notation, int width) {
    super(text, notation, width);
    textColumns = Math.max(width - 1, 1);
    blockLength = textColumns * ROWS_IN_BLOCK;
  }

  @Override
  Row rowAt(int start, Styling styling) {
    int blockEnd = (int) Math.min((long) blockStart(start) + blockLength, text.end());
    row.begin(start, styling.base());
    for (elements.read(start, blockEnd);
        !elements.endsLine();
        elements.read(elements.next(), blockEnd)) {
      int room = textColumns - row.length();
      int cells = elements.widthAt(row.length());
      boolean mayBeCut = elements.kind() == ElementStream.Kind.TAB || row.length() == 0;
      if (elements.position() >= blockEnd || room == 0 || (cells > room && !mayBeCut)) {
        row.pad('\\', width);
        row.endBefore(elements.position());
        return row;
      }
      row.add(elements, Math.min(cells, room), styling);
    }
    row.addLineEnd(elements, styling);
    if (elements.kind() == ElementStream.Kind.NEWLINE) {
      row.endBefore(elements.next());
    } else {
      row.endAsLast(elements.position());
    }
    return row;
  }

  @Override
  int rowStart(int position) {
    int start = firstRowOfBlock(position);
    while (start < position && !rowAt(start).holds(position)) {
      start = row.next();
    }
    return start;
  }

  @Override
  int columnInRow(int position) {
    return Math.max(rowAt(rowStart(position)).columnOf(position), 0);
  }

  @Override
  int positionInRow(int start, int column) {
    return rowAt(start).positionAt(column);
  }

  @Override
  Motion up(int start, int count) {
    int position = start;
    int rows = 0;
    while (rows < count && position > text.start()) {
      int first = firstRowOfBlock(position - 1);
      int available = rowsUntil(first, position - 1, Integer.MAX_VALUE) + 1;
      int taken = Math.min(available, count - rows);
      position = down(first, available - taken).position();
      rows += taken;
    }
    return new Motion(position, rows);
  }

  /** The end of a line stays on the row before it, so it never starts a block. */
  private int firstRowOfBlock(int position) {
    int start = blockStart(position);
    boolean atLineEnd = start == text.end() || text.charAt(start) == '\n';
    return atLineEnd && start > text.lineStart(start) ? start - blockLength : start;
  }

  private int blockStart(int position) {
    if (position < lineStart || position > lineEnd) {
      lineStart = text.lineStart(position);
      lineEnd = text.lineEnd(position);
    }
    return position - (position - lineStart) % blockLength;
  }
}
