package dev.wick.editor.buffer;

import dev.wick.lisp.value.Cons;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The orders in which overlays are listed. */
enum OverlayOrder implements Comparator<Overlay> {
  NEWEST_FIRST {
    @Override
    public int compare(Overlay one, Overlay other) {
      return Long.compare(other.age(), one.age());
    }
  },
  WEAKEST_FIRST {
    @Override
    public int compare(Overlay one, Overlay other) {
      int order = Long.compare(priority(one), priority(other));
      order = order != 0 ? order : Integer.compare(one.start(), other.start());
      order = order != 0 ? order : Integer.compare(other.end(), one.end());
      order = order != 0 ? order : Long.compare(tieBreaker(one), tieBreaker(other));
      return order != 0 ? order : Long.compare(one.age(), other.age());
    }
  };

  /** Sorts by priority, then with the inner after the outer, then by secondary priority. */
  static void sortByStrength(List<Overlay> overlays) {
    overlays.sort(WEAKEST_FIRST);
    // The rule for overlays that cross is not transitive, so no comparator may hold it.
    for (int i = 1; i < overlays.size(); i++) {
      for (int at = i; at > 0 && winsByCrossing(overlays.get(at - 1), overlays.get(at)); at--) {
        Collections.swap(overlays, at - 1, at);
      }
    }
  }

  private static boolean winsByCrossing(Overlay earlier, Overlay later) {
    return tieBreaker(earlier) > tieBreaker(later)
        && priority(earlier) == priority(later)
        && earlier.start() < later.start()
        && earlier.end() < later.end();
  }

  private static long priority(Overlay overlay) {
    Object value = overlay.get("priority");
    return (value instanceof Cons pair ? pair.car : value) instanceof Long number ? number : 0;
  }

  private static long tieBreaker(Overlay overlay) {
    return overlay.get("priority") instanceof Cons pair && pair.cdr instanceof Long number
        ? number
        : 0;
  }
}
