package dev.wick.editor.terminal;

import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Colors;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.GridRow;
import dev.wick.editor.screen.Styles;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Remembers what the terminal shows, and sends only what a new grid changes. */
final class Painter {
  private static final int UNKNOWN = -1;

  /** Repeating this many unchanged cells takes no more bytes than jumping over them. */
  private static final int SHORT_GAP = 5;

  private final AnsiOutput output;
  private final ColorDepth depth;
  private final StringBuilder pendingText = new StringBuilder();
  private @Nullable Grid shown;
  private long style = Styles.PLAIN;
  private int cursorRow = UNKNOWN;
  private int cursorColumn = UNKNOWN;

  Painter(AnsiOutput output, ColorDepth depth) {
    this.output = output;
    this.depth = depth;
  }

  /** Makes the next painting start from a cleared screen. */
  void invalidate() {
    shown = null;
  }

  void paint(Grid wanted) throws IOException {
    Grid current = shown;
    if (current == null || !current.hasSize(wanted.size())) {
      current = clearFor(wanted);
    }
    // The cursor would be seen darting about during a large update.
    boolean large = changedRows(current, wanted) > 2;
    if (large) {
      output.setCursorVisible(false);
      scroll(current, wanted);
    }
    for (int row = 0; row < wanted.size().rows(); row++) {
      if (!wanted.row(row).sameCells(current.row(row))) {
        paintRow(row, current.row(row), wanted.row(row));
      }
    }
    moveTo(wanted.cursorRow(), wanted.cursorColumn());
    sendText();
    if (large) {
      output.setCursorVisible(true);
    }
    output.flush();
  }

  /** Paints the cursor and its row alone, provided that the other rows are known to be there. */
  void paintCursorRow(Grid wanted) throws IOException {
    Grid current = shown;
    if (current != null && current.hasSize(wanted.size())) {
      int row = wanted.cursorRow();
      paintRow(row, current.row(row), wanted.row(row));
      moveTo(row, wanted.cursorColumn());
      sendText();
      output.flush();
    }
  }

  private Grid clearFor(Grid wanted) throws IOException {
    output.startAfresh(wanted.size());
    style = Styles.PLAIN;
    cursorRow = UNKNOWN;
    Grid blank = new Grid(wanted.size());
    shown = blank;
    return blank;
  }

  private static int changedRows(Grid current, Grid wanted) {
    int changed = 0;
    for (int row = 0; row < wanted.size().rows(); row++) {
      if (!wanted.row(row).sameCells(current.row(row))) {
        changed++;
      }
    }
    return changed;
  }

  private void scroll(Grid current, Grid wanted) throws IOException {
    Scroll scroll = Scroll.between(current, wanted);
    if (scroll != null) {
      useStyle(Styles.PLAIN);
      output.scrollLines(scroll.first(), scroll.last(), scroll.distance());
      scroll.applyTo(current);
      cursorRow = UNKNOWN;
    }
  }

  private void paintRow(int row, GridRow old, GridRow wanted) throws IOException {
    int used = wanted.usedCells();
    // Terminals disagree on the width of clusters, so one may have spoilt the cells after it.
    boolean spoilt = false;
    for (int column = 0; column < used; column++) {
      if (!wanted.isRightHalf(column) && (spoilt || !wanted.sameCell(old, column))) {
        spoilt |= !wanted.marks(column).isEmpty() || !old.marks(column).isEmpty();
        bridgeGap(row, column, wanted);
        paintCell(row, column, wanted);
      }
    }
    if (used < wanted.columns() && (spoilt || old.usedCells() > used)) {
      moveTo(row, used);
      useStyle(Styles.PLAIN);
      sendText();
      output.eraseToEndOfRow();
    }
    old.copyFrom(wanted);
  }

  private void bridgeGap(int row, int column, GridRow wanted) throws IOException {
    if (row != cursorRow || column < cursorColumn || column - cursorColumn > SHORT_GAP) {
      return;
    }
    while (cursorRow == row
        && cursorColumn < column
        && !wanted.isRightHalf(cursorColumn)
        && wanted.style(cursorColumn) == style
        && wanted.marks(cursorColumn).isEmpty()) {
      paintCell(row, cursorColumn, wanted);
    }
  }

  private void paintCell(int row, int column, GridRow wanted) throws IOException {
    moveTo(row, column);
    useStyle(wanted.style(column));
    pendingText.appendCodePoint(wanted.character(column)).append(wanted.marks(column));
    cursorColumn += column + 1 < wanted.columns() && wanted.isRightHalf(column + 1) ? 2 : 1;
    if (cursorColumn >= wanted.columns() || !wanted.marks(column).isEmpty()) {
      cursorRow = UNKNOWN;
    }
  }

  private void moveTo(int row, int column) throws IOException {
    if (row != cursorRow || column != cursorColumn) {
      sendText();
      output.setCursorPosition(column, row);
      cursorRow = row;
      cursorColumn = column;
    }
  }

  private void useStyle(long wanted) throws IOException {
    if (wanted != style) {
      sendText();
      long reduced = Styles.withForeground(wanted, Colors.reduce(Styles.foreground(wanted), depth));
      output.setStyle(
          Styles.withBackground(reduced, Colors.reduce(Styles.background(wanted), depth)));
      style = wanted;
    }
  }

  private void sendText() throws IOException {
    if (!pendingText.isEmpty()) {
      String text = pendingText.toString();
      pendingText.setLength(0);
      output.putString(text);
    }
  }
}
