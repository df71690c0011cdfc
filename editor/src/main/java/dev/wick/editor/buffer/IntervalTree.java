package dev.wick.editor.buffer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Intervals in the order of their starts, as a treap. A node stores its start relative to its
 * parent's, so all intervals after a place move in logarithmic time, and it knows how far its
 * subtree reaches, so a search visits little besides what it finds.
 */
final class IntervalTree<V> {
  /** An interval and what it stands for. */
  static final class Node<V> {
    private final V value;
    private final long serial;
    private @Nullable Node<V> parent;
    private @Nullable Node<V> left;
    private @Nullable Node<V> right;
    private int offset;
    private int length;

    /** The furthest end in this subtree, relative to this node's start. */
    private int reach;

    private Node(V value, long serial) {
      this.value = value;
      this.serial = serial;
    }

    V value() {
      return value;
    }

    long serial() {
      return serial;
    }

    int length() {
      return length;
    }

    int start() {
      int start = 0;
      for (Node<V> node = this; node != null; node = node.parent) {
        start += node.offset;
      }
      return start;
    }

    /** Balance needs only a rank that is unrelated to the order of the starts. */
    private long rank() {
      long mixed = serial * 0x9E3779B97F4A7C15L;
      return (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    }
  }

  private record Halves<V>(@Nullable Node<V> before, @Nullable Node<V> after) {}

  private @Nullable Node<V> root;
  private long serials;

  boolean isEmpty() {
    return root == null;
  }

  Node<V> add(V value, int start, int end) {
    Node<V> node = new Node<>(value, ++serials);
    link(node, start, end);
    return node;
  }

  void remove(Node<V> node) {
    int start = node.start();
    Halves<V> outer = split(root, start, node.serial);
    root = join(outer.before(), split(outer.after(), start, node.serial + 1).after());
  }

  /** Puts a node that has been removed back, with new limits. */
  void link(Node<V> node, int start, int end) {
    node.offset = start;
    node.length = end - start;
    Halves<V> halves = split(root, start, node.serial);
    root = join(join(halves.before(), adopt(node, null, null)), halves.after());
  }

  /** Moves the intervals that start beyond a position. None may pass one that stays. */
  void shiftAfter(int position, int distance) {
    Halves<V> halves = split(root, position, Long.MAX_VALUE);
    Node<V> moved = halves.after();
    if (moved != null) {
      moved.offset += distance;
    }
    root = join(halves.before(), moved);
  }

  /** The intervals that start no later than {@code to} and end no earlier than {@code from}. */
  List<Node<V>> touching(int from, int to) {
    List<Node<V>> found = new ArrayList<>();
    collect(root, 0, new Span(from, to), found);
    return found;
  }

  /** The first start beyond a position, or {@code limit} if that is earlier. */
  int startAfter(int position, int limit) {
    int best = limit;
    int start = 0;
    for (Node<V> node = root; node != null; node = start > position ? node.left : node.right) {
      start += node.offset;
      if (start > position) {
        best = Math.min(best, start);
      }
    }
    return best;
  }

  /** The last start or end before a position, or {@code limit} if that is later. */
  int edgeBefore(int position, int limit) {
    return edgeBefore(root, 0, position, limit);
  }

  private int edgeBefore(@Nullable Node<V> node, int base, int position, int limit) {
    if (node == null) {
      return limit;
    }
    int start = base + node.offset;
    if (start + node.reach < position || start + node.reach <= limit) {
      return Math.max(limit, start + node.reach);
    }
    int best = limit;
    if (start < position) {
      int edge = start + node.length < position ? start + node.length : start;
      best = edgeBefore(node.right, start, position, Math.max(limit, edge));
    }
    return edgeBefore(node.left, start, position, best);
  }

  private void collect(@Nullable Node<V> node, int base, Span range, List<Node<V>> found) {
    if (node == null || base + node.offset + node.reach < range.start()) {
      return;
    }
    int start = base + node.offset;
    collect(node.left, start, range, found);
    if (start <= range.end()) {
      if (start + node.length >= range.start()) {
        found.add(node);
      }
      collect(node.right, start, range, found);
    }
  }

  /** Divides a tree into the nodes that sort before the start and serial, and the others. */
  private Halves<V> split(@Nullable Node<V> tree, int start, long serial) {
    if (tree == null) {
      return new Halves<>(null, null);
    }
    Node<V> left = release(tree, tree.left);
    Node<V> right = release(tree, tree.right);
    if (tree.offset < start || (tree.offset == start && tree.serial < serial)) {
      Halves<V> rest = split(right, start, serial);
      return new Halves<>(adopt(tree, left, rest.before()), rest.after());
    }
    Halves<V> rest = split(left, start, serial);
    return new Halves<>(rest.before(), adopt(tree, rest.after(), right));
  }

  private @Nullable Node<V> join(@Nullable Node<V> first, @Nullable Node<V> second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return first.rank() > second.rank()
        ? adopt(first, release(first, first.left), join(release(first, first.right), second))
        : adopt(second, join(first, release(second, second.left)), release(second, second.right));
  }

  /** Makes the child of a root a root itself. */
  private @Nullable Node<V> release(Node<V> parent, @Nullable Node<V> child) {
    if (child != null) {
      child.offset += parent.offset;
      child.parent = null;
    }
    return child;
  }

  /** Hangs two roots under a third. */
  private Node<V> adopt(Node<V> parent, @Nullable Node<V> left, @Nullable Node<V> right) {
    parent.left = left;
    parent.right = right;
    parent.reach = parent.length;
    attach(parent, left);
    attach(parent, right);
    return parent;
  }

  private void attach(Node<V> parent, @Nullable Node<V> child) {
    if (child != null) {
      child.offset -= parent.offset;
      child.parent = parent;
      parent.reach = Math.max(parent.reach, child.offset + child.reach);
    }
  }
}
