package dev.wick.editor.display;

/**
 * Continues a long line on further rows. A row that is not broken between words ends in a
 * backslash.
 *
 * <p>To find a row without reading its line from the start, a line is cut into blocks of a fixed
 * number of characters, and each block starts a row. Where all characters are one cell wide a row
 * starts there anyway. Elsewhere the price is one short row in a block.
 */
final class WrappedLayout extends Layout {
  private static final int ROWS_IN_BLOCK = 64;

  private final int textColumns;
  private final int blockLength;
  private final boolean betweenWords;

  /** The line that was asked about last. The rows of a long line all need its start. */
  private int lineStart;

  private int lineEnd = -1;

  WrappedLayout(Adornments adornments, int width) {
    super(adornments, width);
    textColumns = Math.max(width - 1, 1);
    blockLength = textColumns * ROWS_IN_BLOCK;
    betweenWords = adornments.settings.isOn("word-wrap");
  }

  @Override
  Row rowAt(long start, Styling styling) {
    int blockEnd = blockEnd(Places.position(start));
    long word = Places.NONE;
    int wordColumn = 0;
    row.begin(start, styling.base());
    for (elements.read(start, blockEnd);
        !elements.endsLine() || elements.position() >= blockEnd;
        elements.read(elements.next(), blockEnd)) {
      if (elements.position() >= blockEnd) {
        return continuedAt(elements.place(), adornments.table.wrapSign());
      }
      if (elements.kind() == ElementStream.Kind.GAP) {
        blockEnd = blockEnd(Places.position(elements.next()));
        continue;
      }
      boolean endsWord = betweenWords && elements.isBlank();
      // The space after a word may use the column that is kept for the backslash.
      int room = (endsWord ? width : textColumns) - row.length();
      int cells = elements.widthAt(row.length());
      boolean mayBeCut = elements.kind() == ElementStream.Kind.TAB || row.length() == 0;
      if (room <= 0 || (cells > room && !mayBeCut)) {
        if (wordColumn == 0) {
          return continuedAt(elements.place(), adornments.table.wrapSign());
        }
        row.cutAt(wordColumn, word);
        return continuedAt(word, ' ');
      }
      row.add(elements, Math.min(cells, room), styling);
      if (endsWord) {
        word = elements.next();
        wordColumn = row.length();
      }
    }
    if (row.length() == width && betweenWords) {
      return continuedAt(elements.place(), ' ');
    }
    row.addLineEnd(elements, styling);
    return endedAtLineEnd();
  }

  @Override
  long afterPlainRow(long start) {
    int first = Places.position(start);
    int limit = Math.min(text.end(), first + textColumns + 1);
    for (int at = first; at < limit && adornments.at(at) == null; at++) {
      int character = text.charAt(at);
      if (character == '\n') {
        return at < blockEnd(first) ? Places.of(at + 1) : Places.NONE;
      }
      if (character < ' ' || character > '~') {
        break;
      }
      if (at - first == textColumns && !betweenWords && at <= blockEnd(first)) {
        return Places.of(at);
      }
    }
    return Places.NONE;
  }

  private Row continuedAt(long next, int sign) {
    row.pad(sign, width);
    row.endBefore(next);
    return row;
  }

  @Override
  int columnInRow(long place) {
    return Math.max(rowAt(rowStart(place)).columnOf(place), 0);
  }

  @Override
  long placeInRow(long start, int column) {
    return rowAt(start).placeAt(column);
  }

  /** The end of a line stays on the row before it, so it never starts a block. */
  @Override
  int breakBefore(int position) {
    int start = blockStart(position);
    return start == lineEnd && start > lineStart ? start - blockLength : start;
  }

  private int blockEnd(int position) {
    long end = (long) blockStart(position) + blockLength;
    return end < lineEnd ? (int) end : ElementStream.NO_LIMIT;
  }

  private int blockStart(int position) {
    if (position < lineStart || position > lineEnd) {
      lineStart = text.lineStart(position);
      lineEnd = text.lineEnd(position);
    }
    return position - (position - lineStart) % blockLength;
  }
}
