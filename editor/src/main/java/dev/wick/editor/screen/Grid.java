package dev.wick.editor.screen;

/** A screenful of cells and the place of the cursor. */
public final class Grid {
  private final Size size;
  private final GridRow[] rows;
  private int cursorRow;
  private int cursorColumn;

  /** Makes a blank grid with the cursor at the top left. */
  public Grid(Size size) {
    this.size = size;
    rows = new GridRow[size.rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new GridRow(size.columns());
    }
  }

  /** Returns the grid's extent. */
  public Size size() {
    return size;
  }

  /** Tells whether the grid has the extent {@code other}. */
  public boolean hasSize(Size other) {
    return size.columns() == other.columns() && size.rows() == other.rows();
  }

  /** Returns the row at {@code index}, for reading or writing. */
  public GridRow row(int index) {
    return rows[index];
  }

  /** Puts the cursor on the cell closest to the given one. */
  public void placeCursor(int row, int column) {
    cursorRow = Math.max(0, Math.min(row, size.rows() - 1));
    cursorColumn = Math.max(0, Math.min(column, size.columns() - 1));
  }

  /** Returns the row that the cursor is on. */
  public int cursorRow() {
    return cursorRow;
  }

  /** Returns the column that the cursor is on. */
  public int cursorColumn() {
    return cursorColumn;
  }

  /** Returns an independent grid that shows the same. */
  public Grid copy() {
    Grid copy = new Grid(size);
    for (int row = 0; row < rows.length; row++) {
      copy.rows[row].copyFrom(rows[row]);
    }
    copy.placeCursor(cursorRow, cursorColumn);
    return copy;
  }

  /** Returns the text of all rows, one line a row, without trailing spaces or a final newline. */
  public String text() {
    StringBuilder text = new StringBuilder(rows[0].text());
    for (int row = 1; row < rows.length; row++) {
      text.append('\n').append(rows[row].text());
    }
    return text.toString();
  }
}
