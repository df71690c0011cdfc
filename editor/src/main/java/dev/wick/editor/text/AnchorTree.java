package dev.wick.editor.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Anchors in text order, as a treap. Each stores only the gap to the one before, so changing one
 * gap moves all later anchors at once.
 */
final class AnchorTree {
  private @Nullable Anchor root;
  private int seed = 1;

  void add(Anchor anchor, int offset) {
    Anchor parent = null;
    Anchor next = null;
    int rest = offset;
    for (Anchor node = root; node != null; ) {
      parent = node;
      int here = Anchor.spanOf(node.left) + node.gap;
      if (rest < here) {
        next = node;
        node = node.left;
      } else {
        rest -= here;
        node = node.right;
      }
    }
    anchor.parent = parent;
    anchor.gap = 0;
    anchor.span = 0;
    anchor.priority = nextPriority();
    if (parent == null) {
      root = anchor;
    } else if (parent == next) {
      parent.left = anchor;
    } else {
      parent.right = anchor;
    }
    widen(next, -rest);
    widen(anchor, rest);
    while (anchor.parent != null && anchor.parent.priority < anchor.priority) {
      rotateUp(anchor, anchor.parent);
    }
  }

  void remove(Anchor anchor) {
    int gap = anchor.gap;
    widen(anchor, -gap);
    widen(successor(anchor), gap);
    while (anchor.left != null && anchor.right != null) {
      rotateUp(anchor.left.priority > anchor.right.priority ? anchor.left : anchor.right, anchor);
    }
    replaceChild(anchor.parent, anchor, anchor.left != null ? anchor.left : anchor.right);
    anchor.parent = null;
    anchor.left = null;
    anchor.right = null;
  }

  /** Moves every anchor beyond {@code offset} forward. */
  void shiftAfter(int offset, int distance) {
    widen(firstAfter(offset), distance);
  }

  /** Takes the range out, gathering the anchors in it at its start. */
  void collapse(int from, int to) {
    for (int rest = to - from; rest > 0; ) {
      Anchor next = firstAfter(from);
      if (next == null) {
        return;
      }
      int closed = Math.min(rest, next.offset() - from);
      widen(next, -closed);
      rest -= closed;
    }
  }

  /** Adds the anchors from {@code from} to {@code to}, both included, to the list. */
  void collect(int from, int to, List<Anchor> into) {
    Anchor anchor = firstAfter(from - 1);
    int offset = anchor == null ? 0 : anchor.offset() - anchor.gap;
    for (; anchor != null && offset + anchor.gap <= to; anchor = successor(anchor)) {
      offset += anchor.gap;
      into.add(anchor);
    }
  }

  private @Nullable Anchor firstAfter(int offset) {
    Anchor found = null;
    int rest = offset;
    for (Anchor node = root; node != null; ) {
      int here = Anchor.spanOf(node.left) + node.gap;
      if (rest < here) {
        found = node;
        node = node.left;
      } else {
        rest -= here;
        node = node.right;
      }
    }
    return found;
  }

  private static @Nullable Anchor successor(Anchor anchor) {
    Anchor node = anchor.right;
    if (node != null) {
      while (node.left != null) {
        node = node.left;
      }
      return node;
    }
    node = anchor;
    while (node.parent != null && node.parent.right == node) {
      node = node.parent;
    }
    return node.parent;
  }

  private static void widen(@Nullable Anchor anchor, int distance) {
    if (anchor != null) {
      anchor.gap += distance;
      for (Anchor node = anchor; node != null; node = node.parent) {
        node.span += distance;
      }
    }
  }

  private void rotateUp(Anchor child, Anchor parent) {
    Anchor moved;
    if (parent.left == child) {
      moved = child.right;
      parent.left = moved;
      child.right = parent;
    } else {
      moved = child.left;
      parent.right = moved;
      child.left = parent;
    }
    if (moved != null) {
      moved.parent = parent;
    }
    replaceChild(parent.parent, parent, child);
    parent.parent = child;
    child.span = parent.span;
    parent.span = Anchor.spanOf(parent.left) + parent.gap + Anchor.spanOf(parent.right);
  }

  private void replaceChild(@Nullable Anchor parent, Anchor child, @Nullable Anchor replacement) {
    if (parent == null) {
      root = replacement;
    } else if (parent.left == child) {
      parent.left = replacement;
    } else {
      parent.right = replacement;
    }
    if (replacement != null) {
      replacement.parent = parent;
    }
  }

  /** A xorshift step: balance needs only priorities that are unrelated to the offsets. */
  private int nextPriority() {
    seed ^= seed << 13;
    seed ^= seed >>> 17;
    seed ^= seed << 5;
    return seed;
  }
}
