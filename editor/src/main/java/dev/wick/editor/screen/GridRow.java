package dev.wick.editor.screen;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Grid}. Writes that fall outside it are dropped. */
public final class GridRow {
  private static final int RIGHT_HALF = -1;
  private static final int REPLACEMENT = 0xFFFD;

  private final int[] characters;
  private final long[] styles;

  /** For each cell, what follows its first character in a cluster. */
  private final @Nullable String[] marks;

  GridRow(int columns) {
    characters = new int[columns];
    styles = new long[columns];
    marks = new String[columns];
    Arrays.fill(characters, ' ');
  }

  /** Returns the number of cells. */
  public int columns() {
    return characters.length;
  }

  /** Makes every cell a plain space. */
  public void clear() {
    Arrays.fill(characters, ' ');
    Arrays.fill(styles, Styles.PLAIN);
    Arrays.fill(marks, null);
  }

  /**
   * Puts {@code character} at {@code column}, and in the next cell too if it is wide. One that
   * cannot stand in a cell of its own becomes U+FFFD, and a wide one that does not fit a space.
   */
  public void put(int column, int character, long style) {
    if (column < 0 || column >= characters.length) {
      return;
    }
    int width = CharWidths.isPrintable(character) ? CharWidths.width(character) : 0;
    if (width == 0) {
      set(column, REPLACEMENT, style);
    } else if (column + width > characters.length) {
      set(column, ' ', style);
    } else {
      set(column, character, style);
      if (width == 2) {
        set(column + 1, RIGHT_HALF, style);
      }
    }
  }

  /** Adds a combining mark or a further part of an emoji to the cluster at {@code column}. */
  public void combine(int column, int character) {
    if (column >= 0
        && column < characters.length
        && !isRightHalf(column)
        && CharWidths.isPrintable(character)) {
      marks[column] = marks(column) + Character.toString(character);
    }
  }

  /** Puts spaces in {@code style} from column {@code from} up to {@code to}. */
  public void fill(int from, int to, long style) {
    int first = Math.max(from, 0);
    int end = Math.min(to, characters.length);
    if (first < end) {
      // Only at the two ends can a wide character be cut in half.
      set(first, ' ', style);
      set(end - 1, ' ', style);
      Arrays.fill(characters, first, end, ' ');
      Arrays.fill(styles, first, end, style);
      Arrays.fill(marks, first, end, null);
    }
  }

  /** Tells whether the cell is covered by the wide character to its left. */
  public boolean isRightHalf(int column) {
    return characters[column] == RIGHT_HALF;
  }

  /** Returns the number of cells up to the last one that is not a space without style. */
  public int usedCells() {
    int used = characters.length;
    while (used > 0 && isBlank(used - 1)) {
      used--;
    }
    return used;
  }

  private boolean isBlank(int column) {
    return characters[column] == ' ' && styles[column] == Styles.PLAIN && marks[column] == null;
  }

  /** Returns the first character of a cell that is not a right half. */
  public int character(int column) {
    return characters[column];
  }

  /** Returns the rest of the cell's cluster, which is mostly empty. */
  public String marks(int column) {
    String found = marks[column];
    return found == null ? "" : found;
  }

  /** Returns the cell's look, as {@link Styles} packs it. */
  public long style(int column) {
    return styles[column];
  }

  /** Tells whether {@code other} shows the same at {@code column}. */
  public boolean sameCell(GridRow other, int column) {
    return characters[column] == other.characters[column]
        && styles[column] == other.styles[column]
        && Objects.equals(marks[column], other.marks[column]);
  }

  /** Tells whether {@code other} shows the same in every cell. */
  public boolean sameCells(GridRow other) {
    return Arrays.equals(characters, other.characters)
        && Arrays.equals(styles, other.styles)
        && Arrays.equals(marks, other.marks);
  }

  /** Makes this row show what {@code source}, a row of the same length, shows. */
  public void copyFrom(GridRow source) {
    System.arraycopy(source.characters, 0, characters, 0, characters.length);
    System.arraycopy(source.styles, 0, styles, 0, styles.length);
    System.arraycopy(source.marks, 0, marks, 0, marks.length);
  }

  /** Returns the row's text without its trailing spaces. */
  public String text() {
    StringBuilder text = new StringBuilder();
    int kept = 0;
    for (int column = 0; column < characters.length; column++) {
      if (!isRightHalf(column)) {
        text.appendCodePoint(characters[column]).append(marks(column));
        if (characters[column] != ' ' || marks[column] != null) {
          kept = text.length();
        }
      }
    }
    return text.substring(0, kept);
  }

  private void set(int column, int character, long style) {
    // Writing over one half of a wide character removes the other half.
    if (isRightHalf(column)) {
      characters[column - 1] = ' ';
      marks[column - 1] = null;
    } else if (column + 1 < characters.length && isRightHalf(column + 1)) {
      characters[column + 1] = ' ';
    }
    characters[column] = character;
    styles[column] = style;
    marks[column] = null;
  }
}
