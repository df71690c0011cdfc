package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor.Gravity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The overlays of one buffer. A search or an edit costs a logarithm of their number for each
 * overlay that it touches.
 */
public final class Overlays {
  private final IntervalTree<Overlay> tree = new IntervalTree<>();
  private long changes;

  Overlays() {}

  /** Whether there are none. */
  public boolean isEmpty() {
    return tree.isEmpty();
  }

  /** A number that grows whenever Lisp makes, moves, changes or deletes an overlay. */
  public long changes() {
    return changes;
  }

  /** Those that overlap or border on the range, empty ones too, with the one that wins last. */
  public List<Overlay> byPriority(int from, int to) {
    List<Overlay> found = touching(from, to);
    OverlayOrder.sortByStrength(found);
    return found;
  }

  /** The overlay that decides a property of a character in a window, or in any for nil. */
  public @Nullable Overlay strongestWith(int position, Object property, Object window) {
    if (isEmpty()) {
      return null;
    }
    List<Overlay> candidates = new ArrayList<>();
    for (Overlay overlay : covering(position)) {
      if (overlay.get(property) != NIL && overlay.appliesIn(window)) {
        candidates.add(overlay);
      }
    }
    return strongestOf(candidates);
  }

  /** The first start or end after a position, or {@code limit} if that is earlier. */
  public int nextBoundary(int position, int limit) {
    if (isEmpty()) {
      return limit;
    }
    int boundary = tree.startAfter(position, limit);
    for (Overlay overlay : covering(position)) {
      boundary = Math.min(boundary, overlay.end());
    }
    return boundary;
  }

  /** The last start or end before a position, or {@code limit} if that is later. */
  public int previousBoundary(int position, int limit) {
    return tree.edgeBefore(position, limit);
  }

  /** The overlay that would decide a property of text inserted at a position. */
  @Nullable Overlay strongestTakingInsertion(int position, Object property) {
    List<Overlay> candidates = new ArrayList<>();
    for (Overlay overlay : touching(position, position)) {
      boolean excluded =
          (overlay.start() == position && overlay.front() == Gravity.ADVANCE)
              || (overlay.end() == position && overlay.rear() == Gravity.STAY);
      if (!excluded && overlay.get(property) != NIL) {
        candidates.add(overlay);
      }
    }
    return strongestOf(candidates);
  }

  /** Those that hold the character after the position. */
  List<Overlay> covering(int position) {
    return position == Integer.MAX_VALUE ? new ArrayList<>() : touching(position + 1, position);
  }

  /** Those that start no later than {@code to} and end no earlier than {@code from}. */
  List<Overlay> touching(int from, int to) {
    List<Overlay> found = new ArrayList<>();
    for (IntervalTree.Node<Overlay> node : tree.touching(from, to)) {
      found.add(node.value());
    }
    return found;
  }

  /** All of them, the newest first. */
  List<Overlay> all() {
    List<Overlay> found = touching(0, Integer.MAX_VALUE);
    found.sort(OverlayOrder.NEWEST_FIRST);
    return found;
  }

  IntervalTree.Node<Overlay> add(Overlay overlay, int start, int end) {
    changes++;
    return tree.add(overlay, start, end);
  }

  void remove(IntervalTree.Node<Overlay> place) {
    changes++;
    tree.remove(place);
  }

  void countChange() {
    changes++;
  }

  void clear() {
    if (!isEmpty()) {
      for (Overlay overlay : all()) {
        overlay.delete();
      }
    }
  }

  /** Follows an insertion. */
  void inserted(int position, int length, Insertion how) {
    if (isEmpty()) {
      return;
    }
    for (Lifted lifted : lift(new Span(position, position), length)) {
      Overlay overlay = lifted.node().value();
      boolean frontMoves = how.pushesMarkers() || overlay.front() == Gravity.ADVANCE;
      boolean rearMoves = how.pushesMarkers() || overlay.rear() == Gravity.ADVANCE;
      int start = lifted.start() + (lifted.start() == position && frontMoves ? length : 0);
      int end = lifted.end() + (lifted.end() > position || rearMoves ? length : 0);
      tree.link(lifted.node(), Math.min(start, end), end);
    }
  }

  /** Follows a replacement, in which the ends of overlays move as markers do. */
  void replaced(Span span, int length) {
    if (span.isEmpty()) {
      inserted(span.start(), length, Insertion.PLAIN);
    } else if (!isEmpty()) {
      int gain = length - span.length();
      for (Lifted lifted : lift(span, gain)) {
        int start = span.relocate(lifted.start(), gain);
        tree.link(lifted.node(), start, span.relocate(lifted.end(), gain));
        lifted.node().value().evaporateIfEmpty();
      }
    }
  }

  /** Gives each end that lies in the span the position that the mapping has for it. */
  void remap(Span span, IntUnaryOperator mapping) {
    for (Lifted lifted : lift(span, 0)) {
      int start =
          lifted.start() < span.start() ? lifted.start() : mapping.applyAsInt(lifted.start());
      int end = lifted.end() > span.end() ? lifted.end() : mapping.applyAsInt(lifted.end());
      tree.link(lifted.node(), Math.min(start, end), end);
      changes++;
    }
  }

  /** An overlay that is out of the tree for a moment, and where it was. */
  private record Lifted(IntervalTree.Node<Overlay> node, int start, int end) {}

  /** Takes out the overlays that touch a span, and moves those beyond it. */
  private List<Lifted> lift(Span span, int gain) {
    List<Lifted> lifted = new ArrayList<>();
    for (IntervalTree.Node<Overlay> node : tree.touching(span.start(), span.end())) {
      int start = node.start();
      lifted.add(new Lifted(node, start, start + node.length()));
      tree.remove(node);
    }
    tree.shiftAfter(span.end(), gain);
    return lifted;
  }

  private static @Nullable Overlay strongestOf(List<Overlay> candidates) {
    if (candidates.isEmpty()) {
      return null;
    }
    OverlayOrder.sortByStrength(candidates);
    return candidates.get(candidates.size() - 1);
  }
}
