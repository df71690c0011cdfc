package dev.wick.editor.display;

import dev.wick.editor.screen.GridRow;
import java.util.Arrays;

/** One laid-out row of a window: its cells, and the position in the text that each shows. */
final class Row {
  /** Stands for the column of a position that the row does not show. */
  static final int HIDDEN = -1;

  private static final int RIGHT_HALF = -1;

  private final int[] characters;
  private final String[] marks;
  private final long[] styles;
  private final int[] positions;
  private int length;
  private int start;
  private int next;
  private int shownEnd;
  private boolean last;
  private long filler;

  Row(int width) {
    characters = new int[width];
    marks = new String[width];
    styles = new long[width];
    positions = new int[width];
    Arrays.fill(marks, "");
  }

  /** Returns the position at which the following row starts, or the text's end if none does. */
  int next() {
    return next;
  }

  /** Tells whether the text ends on this row. */
  boolean isLast() {
    return last;
  }

  /** Tells whether {@code position} belongs to this row, even if it is scrolled out of sight. */
  boolean holds(int position) {
    return position >= start && (position < next || last);
  }

  /** Returns the column that shows {@code position}, or {@link #HIDDEN}. */
  int columnOf(int position) {
    int found = HIDDEN;
    for (int column = 0; column < length && position < shownEnd; column++) {
      boolean closer = found == HIDDEN || positions[column] > positions[found];
      if (positions[column] != HIDDEN && positions[column] <= position && closer) {
        found = column;
      }
    }
    return found;
  }

  /** Returns the position shown at {@code column}, or the closest one that the row has. */
  int positionAt(int column) {
    for (int at = Math.min(column, length - 1); at >= 0; at--) {
      if (positions[at] != HIDDEN) {
        return positions[at];
      }
    }
    return start;
  }

  /** Draws the row on {@code target}, starting at column {@code left}. */
  void drawOn(GridRow target, int left) {
    for (int column = 0; column < length; column++) {
      if (characters[column] != RIGHT_HALF) {
        target.put(left + column, characters[column], styles[column]);
        String cluster = marks[column];
        for (int at = 0; at < cluster.length(); at = cluster.offsetByCodePoints(at, 1)) {
          target.combine(left + column, cluster.codePointAt(at));
        }
      }
    }
    target.fill(left + length, left + characters.length, filler);
  }

  int length() {
    return length;
  }

  void begin(int position, long blankStyle) {
    start = position;
    shownEnd = position;
    length = 0;
    filler = blankStyle;
  }

  void endBefore(int position) {
    next = position;
    last = false;
  }

  void endAsLast(int textEnd) {
    next = textEnd;
    last = true;
  }

  /** Adds the first {@code cells} cells of the stream's element. One cut short shows as spaces. */
  void add(ElementStream element, int cells, Styling styling) {
    int position = element.position();
    shownEnd = element.next();
    if (element.kind() == ElementStream.Kind.ESCAPE) {
      long style = styling.escapeAt(position);
      for (int cell = 0; cell < cells; cell++) {
        addCell(element.extra().charAt(cell), "", style, position);
      }
      return;
    }
    long style = styling.at(position);
    if (element.kind() == ElementStream.Kind.CLUSTER && cells == element.widthAt(0)) {
      addCell(element.character(), element.extra(), style, position);
      if (cells == 2) {
        addCell(RIGHT_HALF, "", style, position);
      }
      return;
    }
    for (int cell = 0; cell < cells; cell++) {
      addCell(' ', "", style, position);
    }
  }

  /** Adds the cell on which the cursor stands at the end of a line. */
  void addLineEnd(ElementStream element, Styling styling) {
    boolean newline = element.kind() == ElementStream.Kind.NEWLINE;
    long style = newline ? styling.at(element.position()) : filler;
    addCell(' ', "", style, element.position());
    shownEnd = element.position() + 1;
    if ((style & Styling.EXTEND) != 0) {
      filler = style & ~Styling.EXTEND;
    }
  }

  /** Adds cells that show no text, until the row is {@code until} cells long. */
  void pad(int character, int until) {
    while (length < Math.min(until, characters.length)) {
      addCell(character, "", filler, HIDDEN);
    }
  }

  private void addCell(int character, String cluster, long style, int position) {
    if (length < characters.length) {
      characters[length] = character;
      marks[length] = cluster;
      styles[length] = style & ~Styling.EXTEND;
      positions[length++] = position;
    }
  }
}
