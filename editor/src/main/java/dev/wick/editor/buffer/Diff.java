package dev.wick.editor.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Finds few edits that turn one sequence of characters into another, by Myers's method of searching
 * from both ends for a point on a shortest path. Where the search is cut off, the stretch in hand
 * becomes one edit, so the result is always correct.
 */
final class Diff {
  /** The old characters in one range of offsets give way to the new ones in another. */
  record Hunk(int oldFrom, int oldTo, int newFrom, int newTo) {}

  private final int[] older;
  private final int[] newer;
  private final IntPredicate mayContinue;
  private final List<Hunk> hunks = new ArrayList<>();

  private Diff(int[] older, int[] newer, IntPredicate mayContinue) {
    this.older = older;
    this.newer = newer;
    this.mayContinue = mayContinue;
  }

  /** The edits in order. {@code mayContinue} is asked with each depth that a search reaches. */
  static List<Hunk> between(int[] older, int[] newer, IntPredicate mayContinue) {
    Diff diff = new Diff(older, newer, mayContinue);
    diff.compare(new Hunk(0, older.length, 0, newer.length));
    return diff.hunks;
  }

  private void compare(Hunk whole) {
    Hunk part = trimmed(whole);
    int width = part.oldTo - part.oldFrom;
    int height = part.newTo - part.newFrom;
    if (width > 0 && height > 0 && split(part, width, height)) {
      return;
    }
    if (width > 0 || height > 0) {
      hunks.add(part);
    }
  }

  private Hunk trimmed(Hunk hunk) {
    int room = Math.min(hunk.oldTo - hunk.oldFrom, hunk.newTo - hunk.newFrom);
    int head = matching(hunk.oldFrom, hunk.newFrom, 1, room);
    int tail = matching(hunk.oldTo - 1, hunk.newTo - 1, -1, room - head);
    return new Hunk(hunk.oldFrom + head, hunk.oldTo - tail, hunk.newFrom + head, hunk.newTo - tail);
  }

  private int matching(int oldAt, int newAt, int step, int room) {
    int count = 0;
    while (count < room && older[oldAt + count * step] == newer[newAt + count * step]) {
      count++;
    }
    return count;
  }

  /** Compares the two sides of the point where the searches meet, and tells whether they did. */
  private boolean split(Hunk part, int width, int height) {
    Search forward = new Search(part.oldFrom, part.newFrom, 1, width, height);
    Search backward = new Search(part.oldTo - 1, part.newTo - 1, -1, width, height);
    for (int depth = 0; mayContinue.test(depth); depth++) {
      forward.deepen(depth);
      int diagonal = forward.meeting(backward, depth);
      if (diagonal == Search.NONE) {
        backward.deepen(depth);
        diagonal = forward.meeting(backward, depth);
      }
      if (diagonal != Search.NONE) {
        int oldAt = part.oldFrom + forward.reach(diagonal);
        int newAt = part.newFrom + forward.reach(diagonal) - diagonal;
        compare(new Hunk(part.oldFrom, oldAt, part.newFrom, newAt));
        compare(new Hunk(oldAt, part.oldTo, newAt, part.newTo));
        return true;
      }
    }
    return false;
  }

  /**
   * How many old characters a search from one corner has passed on each diagonal, which is that
   * number less the new characters passed.
   */
  private final class Search {
    static final int NONE = Integer.MIN_VALUE;

    private final int oldStart;
    private final int newStart;
    private final int step;
    private final int width;
    private final int height;
    private final int[] reach;

    Search(int oldStart, int newStart, int step, int width, int height) {
      this.oldStart = oldStart;
      this.newStart = newStart;
      this.step = step;
      this.width = width;
      this.height = height;
      reach = new int[width + height + 1];
      Arrays.fill(reach, NONE);
    }

    int reach(int diagonal) {
      return diagonal < -height || diagonal > width ? NONE : reach[diagonal + height];
    }

    /** Extends each path by one edit and then by as many matches as follow. */
    void deepen(int depth) {
      for (int diagonal = -depth; diagonal <= depth; diagonal += 2) {
        int x =
            depth == 0
                ? 0
                : Math.max(
                    inside(reach(diagonal - 1) + 1, diagonal),
                    inside(reach(diagonal + 1), diagonal));
        if (x > reach(diagonal)) {
          int y = x - diagonal;
          int room = Math.min(width - x, height - y);
          reach[diagonal + height] =
              x + matching(oldStart + x * step, newStart + y * step, step, room);
        }
      }
    }

    /** A diagonal on which this search has passed the opposite one, or {@link #NONE}. */
    int meeting(Search opposite, int depth) {
      for (int diagonal = -depth; diagonal <= depth; diagonal += 2) {
        if ((long) reach(diagonal) + opposite.reach(width - height - diagonal) >= width) {
          return diagonal;
        }
      }
      return NONE;
    }

    private int inside(int x, int diagonal) {
      return x >= 0 && x <= width && x - diagonal <= height ? x : NONE;
    }
  }
}
