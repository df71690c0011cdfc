package dev.wick.editor.terminal;

import dev.wick.editor.screen.Grid;
import org.jspecify.annotations.Nullable;

/**
 * A move of the rows from {@code first} to {@code last}, inclusive, up by {@code distance} or down
 * if that is negative. The rows that it uncovers are blank.
 */
record Scroll(int first, int last, int distance) {
  /** Below this many cells, drawing them takes fewer bytes than the scrolling sequence. */
  private static final int WORTHWHILE_CELLS = 24;

  /** Finds the scroll that brings {@code shown} closest to {@code wanted}, if any is worth it. */
  static @Nullable Scroll between(Grid shown, Grid wanted) {
    int rows = wanted.size().rows();
    Scroll best = null;
    int bestSaving = WORTHWHILE_CELLS;
    for (int target = 0; target < rows; ) {
      int longestRun = 1;
      if (!wanted.row(target).sameCells(shown.row(target)) && wanted.row(target).usedCells() > 0) {
        for (int source = 0; source < rows; source++) {
          int run = matchingRun(shown, source, wanted, target);
          if (run > 0) {
            Scroll scroll =
                new Scroll(
                    Math.min(source, target), Math.max(source, target) + run - 1, source - target);
            int saving = scroll.saving(shown, wanted);
            if (saving > bestSaving) {
              best = scroll;
              bestSaving = saving;
            }
            longestRun = Math.max(longestRun, run);
          }
        }
      }
      target += longestRun;
    }
    return best;
  }

  /** Does to {@code grid} what the terminal does to its screen. */
  void applyTo(Grid grid) {
    int step = Integer.signum(distance);
    for (int row = step > 0 ? first : last; covers(row); row += step) {
      if (covers(row + distance)) {
        grid.row(row).copyFrom(grid.row(row + distance));
      } else {
        grid.row(row).clear();
      }
    }
  }

  private boolean covers(int row) {
    return row >= first && row <= last;
  }

  private int saving(Grid shown, Grid wanted) {
    int saving = 0;
    for (int row = first; row <= last; row++) {
      boolean rightBefore = wanted.row(row).sameCells(shown.row(row));
      boolean rightAfter = covers(row + distance);
      if (rightBefore != rightAfter) {
        saving += (rightAfter ? 1 : -1) * wanted.row(row).usedCells();
      }
    }
    return saving;
  }

  private static int matchingRun(Grid shown, int source, Grid wanted, int target) {
    int limit = wanted.size().rows() - Math.max(source, target);
    int run = 0;
    while (run < limit && wanted.row(target + run).sameCells(shown.row(source + run))) {
      run++;
    }
    return run;
  }
}
