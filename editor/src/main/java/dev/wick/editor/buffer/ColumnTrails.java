package dev.wick.editor.buffer;

import java.util.ArrayList;
import java.util.List;

/**
 * Remembers columns at regular steps along long stretches of one text, so that measuring a huge
 * line again costs only the last step. They depend on the characters alone, not on properties.
 */
final class ColumnTrails {
  static final int STRIDE = 1024;
  private static final int MAX_TRAILS = 64;

  /** The columns at each stride from a start, for one tab width and width of control characters. */
  static final class Trail {
    private final List<Columns.Stop> stops = new ArrayList<>();
    private final int tabWidth;
    private final long controlWidth;

    private Trail(Columns.Stop start, int tabWidth, long controlWidth) {
      this.tabWidth = tabWidth;
      this.controlWidth = controlWidth;
      stops.add(start);
    }

    /** The furthest known stop that is not beyond the position and is short of the column. */
    Columns.Stop lastBefore(int position, long column) {
      int index = Math.min(stops.size() - 1, (position - start().position()) / STRIDE);
      while (index > 0 && stops.get(index).column() >= column) {
        index--;
      }
      return stops.get(index);
    }

    /** Keeps a stop if it is the next one of this trail. */
    void offer(Columns.Stop stop) {
      if (stop.position() - start().position() == (long) stops.size() * STRIDE) {
        stops.add(stop);
      }
    }

    private Columns.Stop start() {
      return stops.get(0);
    }
  }

  private final List<Trail> trails = new ArrayList<>();

  /** The trail from a stop, which is begun if there is none for these widths. */
  Trail from(Columns.Stop start, int tabWidth, long controlWidth) {
    for (Trail trail : trails) {
      if (trail.start().position() == start.position()
          && trail.start().column() == start.column()
          && trail.tabWidth == tabWidth
          && trail.controlWidth == controlWidth) {
        return trail;
      }
    }
    if (trails.size() == MAX_TRAILS) {
      trails.remove(shortest());
    }
    Trail trail = new Trail(start, tabWidth, controlWidth);
    trails.add(trail);
    return trail;
  }

  /** Drops what depends on the characters from a position on. */
  void forgetFrom(int position) {
    for (int i = trails.size() - 1; i >= 0; i--) {
      List<Columns.Stop> stops = trails.get(i).stops;
      int distance = position - stops.get(0).position();
      if (distance < STRIDE) {
        trails.remove(i);
      } else {
        stops.subList(Math.min(stops.size(), distance / STRIDE + 1), stops.size()).clear();
      }
    }
  }

  private Trail shortest() {
    Trail shortest = trails.get(0);
    for (Trail trail : trails) {
      shortest = trail.stops.size() < shortest.stops.size() ? trail : shortest;
    }
    return shortest;
  }
}
