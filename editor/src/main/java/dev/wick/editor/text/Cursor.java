package dev.wick.editor.text;

/** A remembered place in a tree, which makes access near the previous one cheap. */
final class Cursor {
  /** The leaf of the place. */
  Leaf leaf = Leaf.empty();

  /** The offset of the leaf's first character. */
  int leafOffset;

  /** The offset of the place. */
  int offset;

  /** The index of the place in the leaf's array. */
  int index;

  /** Whether the character at {@code target} is in the current leaf. */
  boolean covers(int target) {
    return target >= leafOffset && target - leafOffset < leaf.chars;
  }

  /** Moves to the character at {@code target}, or to the end of the last leaf. */
  void seek(Node root, int target) {
    if (!covers(target) && !(target == root.chars && covers(target - 1))) {
      descend(root, target);
    }
    moveInLeaf(target);
  }

  /** Moves to a place in the current leaf, or to its end. */
  void moveInLeaf(int target) {
    int distance = target - offset;
    if (leaf.isAscii()) {
      index += distance;
    } else if (distance == 1) {
      index += Utf8.widthOfLead(leaf.bytes[index]);
    } else if (distance > 0) {
      index = Utf8.skipForward(leaf.bytes, index, leaf.end(), distance);
    } else if (distance < 0) {
      index = Utf8.skipBackward(leaf.bytes, index, -distance);
    }
    offset = target;
  }

  /** Forgets the place, whose leaf may have left the tree. */
  void reset() {
    enter(Leaf.empty(), 0);
  }

  /** Moves to the start of a leaf that begins at this offset. */
  void enter(Leaf entered, int at) {
    leaf = entered;
    leafOffset = at;
    offset = at;
    index = entered.start;
  }

  private void descend(Node root, int target) {
    Node node = root;
    int skipped = 0;
    while (node instanceof Branch branch) {
      if (target - skipped < branch.left.chars) {
        node = branch.left;
      } else {
        skipped += branch.left.chars;
        node = branch.right;
      }
    }
    enter((Leaf) node, skipped);
    if (target - skipped > leaf.chars / 2) {
      offset += leaf.chars;
      index = leaf.end();
    }
  }
}
