package dev.wick.editor.display;

import dev.wick.editor.screen.GridRow;
import java.util.Arrays;
import java.util.List;

/** One laid-out row of a window: its cells, and the place that each shows (see {@link Places}). */
final class Row {
  /** Stands for the column of a place that the row does not show. */
  static final int HIDDEN = -1;

  private static final int RIGHT_HALF = -1;

  private final int[] characters;
  private final String[] marks;
  private final long[] styles;
  private final long[] places;
  private int length;
  private long start;
  private long next;
  private long shownEnd;
  private boolean last;
  private long filler;

  Row(int width) {
    characters = new int[width];
    marks = new String[width];
    styles = new long[width];
    places = new long[width];
    Arrays.fill(marks, "");
  }

  /** Returns the place at which the following row starts, or the text's end if none does. */
  long next() {
    return next;
  }

  /** Tells whether the text ends on this row. */
  boolean isLast() {
    return last;
  }

  /** Tells whether {@code place} belongs to this row, even if it is scrolled out of sight. */
  boolean holds(long place) {
    return place >= start && (place < next || last);
  }

  /** Returns the column that shows {@code place}, or {@link #HIDDEN}. */
  int columnOf(long place) {
    int found = HIDDEN;
    for (int column = 0; column < length && place < shownEnd; column++) {
      boolean closer = found == HIDDEN || places[column] > places[found];
      if (places[column] != Places.NONE && places[column] <= place && closer) {
        found = column;
      }
    }
    return found;
  }

  /** Returns the place shown at {@code column}, or the closest one that the row has. */
  long placeAt(int column) {
    for (int at = Math.min(column, length - 1); at >= 0; at--) {
      if (places[at] != Places.NONE) {
        return places[at];
      }
    }
    return start;
  }

  /** Extends a flat list of starts and ends of stretches of text by those that the row shows. */
  void addShownBounds(List<Object> bounds) {
    for (int column = 0; column < length; column++) {
      if (places[column] != Places.NONE) {
        int position = Places.position(places[column]);
        addShown(bounds, position, position + 1);
      }
    }
  }

  /** Adds a stretch to a flat list of starts and ends, joining it to the last if they touch. */
  static void addShown(List<Object> bounds, long start, long end) {
    int last = bounds.size() - 1;
    if (last > 0 && (Long) bounds.get(last) >= start) {
      bounds.set(last, end);
    } else {
      bounds.add(start);
      bounds.add(end);
    }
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

  void begin(long place, long blankStyle) {
    start = place;
    shownEnd = place;
    length = 0;
    filler = blankStyle;
  }

  /** Takes back the cells from {@code column} on, the first of which shows {@code place}. */
  void cutAt(int column, long place) {
    length = column;
    shownEnd = place;
  }

  void endBefore(long place) {
    next = place;
    last = false;
  }

  void endAsLast(long textEnd) {
    next = textEnd;
    last = true;
  }

  /** Adds the first {@code cells} cells of the stream's element. One cut short shows as spaces. */
  void add(ElementStream element, int cells, Styling styling) {
    long place = element.place();
    long style = styling.of(element);
    shownEnd = element.next();
    if (element.kind() == ElementStream.Kind.ESCAPE) {
      for (int cell = 0; cell < cells; cell++) {
        addCell(element.extra().charAt(cell), "", style, place);
      }
      return;
    }
    if (element.kind() == ElementStream.Kind.CLUSTER && cells == element.widthAt(0)) {
      addCell(element.character(), element.extra(), style, place);
      if (cells == 2) {
        addCell(RIGHT_HALF, "", style, place);
      }
      return;
    }
    for (int cell = 0; cell < cells; cell++) {
      addCell(' ', "", style, place);
    }
  }

  /** Adds the cell on which the cursor stands at the end of a line. */
  void addLineEnd(ElementStream element, Styling styling) {
    boolean newline = element.kind() == ElementStream.Kind.NEWLINE;
    addCell(' ', "", newline ? styling.of(element) : filler, element.place());
    shownEnd = element.place() + 1;
    if (newline) {
      filler = styling.after(element) & ~Styling.EXTEND;
    }
  }

  /** Adds cells that show no text, until the row is {@code until} cells long. */
  void pad(int character, int until) {
    while (length < Math.min(until, characters.length)) {
      addCell(character, "", filler, Places.NONE);
    }
  }

  private void addCell(int character, String cluster, long style, long place) {
    if (length < characters.length) {
      characters[length] = character;
      marks[length] = cluster;
      styles[length] = style & ~Styling.EXTEND;
      places[length++] = place;
    }
  }
}
