package dev.wick.editor.text;

/**
 * Builds, cuts and joins height-balanced trees. No operation changes its arguments; the results
 * share nodes and arrays with them.
 */
final class Trees {
  private Trees() {}

  /** A tree of windows on the range, which must hold whole characters. */
  static Node of(byte[] bytes, int from, int to) {
    if (to - from <= Leaf.MAX_BYTES) {
      return Leaf.of(bytes, from, to);
    }
    int leaves = (to - from - 1) / (Leaf.MAX_BYTES - Utf8.MAX_WIDTH) + 1;
    int middle = from + (int) ((long) (to - from) * (leaves / 2) / leaves);
    while (!Utf8.isLead(bytes[middle])) {
      middle--;
    }
    return join(of(bytes, from, middle), of(bytes, middle, to));
  }

  /** The first {@code count} characters. */
  static Node take(Node node, int count) {
    if (count == node.chars) {
      return node;
    }
    if (count == 0) {
      return Leaf.empty();
    }
    if (node instanceof Branch branch) {
      return count <= branch.left.chars
          ? take(branch.left, count)
          : join(branch.left, take(branch.right, count - branch.left.chars));
    }
    Leaf leaf = (Leaf) node;
    return Leaf.of(leaf.bytes, leaf.start, leaf.indexOf(count));
  }

  /** All but the first {@code count} characters. */
  static Node drop(Node node, int count) {
    if (count == 0) {
      return node;
    }
    if (count == node.chars) {
      return Leaf.empty();
    }
    if (node instanceof Branch branch) {
      return count >= branch.left.chars
          ? drop(branch.right, count - branch.left.chars)
          : join(drop(branch.left, count), branch.right);
    }
    Leaf leaf = (Leaf) node;
    return Leaf.of(leaf.bytes, leaf.indexOf(count), leaf.end());
  }

  /** One tree after the other, with small leaves at the seam merged. */
  static Node concat(Node left, Node right) {
    if (left.chars == 0 || right.chars == 0) {
      return left.chars == 0 ? right : left;
    }
    if (left.chars > Text.MAX_LENGTH - right.chars) {
      throw new TextTooLongException();
    }
    Leaf last = lastLeaf(left);
    Leaf first = firstLeaf(right);
    if (last.size() >= Leaf.MIN_BYTES && first.size() >= Leaf.MIN_BYTES) {
      return join(left, right);
    }
    byte[] seam = new byte[last.size() + first.size()];
    System.arraycopy(last.bytes, last.start, seam, 0, last.size());
    System.arraycopy(first.bytes, first.start, seam, last.size(), first.size());
    Node head = concat(take(left, left.chars - last.chars), of(seam, 0, seam.length));
    return concat(head, drop(right, first.chars));
  }

  /** As {@link #concat}, where nothing will follow, so that a small leaf may stay at the end. */
  static Node finish(Node left, Node right) {
    boolean leafSuffices =
        right instanceof Leaf
            && right.chars > 0
            && right.chars <= Text.MAX_LENGTH - left.chars
            && lastLeaf(left).size() >= Leaf.MIN_BYTES;
    return leafSuffices ? join(left, right) : concat(left, right);
  }

  private static Leaf firstLeaf(Node tree) {
    return tree instanceof Branch branch ? firstLeaf(branch.left) : (Leaf) tree;
  }

  private static Leaf lastLeaf(Node tree) {
    return tree instanceof Branch branch ? lastLeaf(branch.right) : (Leaf) tree;
  }

  /** Joins two non-empty trees of any heights. */
  private static Node join(Node left, Node right) {
    if (left.height() > right.height() + 1) {
      Branch tall = (Branch) left;
      return balance(tall.left, join(tall.right, right));
    }
    if (right.height() > left.height() + 1) {
      Branch tall = (Branch) right;
      return balance(join(left, tall.left), tall.right);
    }
    return new Branch(left, right);
  }

  /** Joins two trees whose heights differ by at most two. */
  private static Node balance(Node left, Node right) {
    if (left.height() > right.height() + 1) {
      Branch tall = (Branch) left;
      if (tall.left.height() >= tall.right.height()) {
        return new Branch(tall.left, new Branch(tall.right, right));
      }
      Branch inner = (Branch) tall.right;
      return new Branch(new Branch(tall.left, inner.left), new Branch(inner.right, right));
    }
    if (right.height() > left.height() + 1) {
      Branch tall = (Branch) right;
      if (tall.right.height() >= tall.left.height()) {
        return new Branch(new Branch(left, tall.left), tall.right);
      }
      Branch inner = (Branch) tall.left;
      return new Branch(new Branch(left, inner.left), new Branch(inner.right, tall.right));
    }
    return new Branch(left, right);
  }
}
