package dev.wick.editor.text;

/** A remembered place in a tree, which makes access near the previous one cheap. */
final class Cursor {
  /** The leaf of the place. */
  Leaf leaf = Leaf.empty();

  /** The offset of the leaf's first character. */
  int leafOffset;

  /** The stored bytes before the leaf. */
  long bytesBeforeLeaf;

  /** The newlines before the leaf. */
  int newlinesBeforeLeaf;

  /** The offset of the place. */
  int offset;

  /** The index of the place in the leaf's array. */
  int index;

  /** Whether the character at {@code target} is in the current leaf. */
  private boolean covers(int target) {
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

  /** Decodes characters into an array from {@code first} on, up to an offset or the leaf's end. */
  void read(int[] into, int first, int limit) {
    int count = Math.min(limit, leafOffset + leaf.chars) - offset;
    byte[] bytes = leaf.bytes;
    int next = index;
    for (int done = 0; done < count; ) {
      // A run of ASCII goes through a counted loop, which needs no checks of its indexes.
      int shift = next - done;
      for (; done < count && bytes[shift + done] >= 0; done++) {
        into[first + done] = bytes[shift + done];
      }
      next = shift + done;
      if (done < count) {
        into[first + done++] = Utf8.decode(bytes, next);
        next += Utf8.widthOfLead(bytes[next]);
      }
    }
    index = next;
    offset += count;
  }

  /** Forgets the place, whose leaf may have left the tree. */
  void reset() {
    leafOffset = 0;
    enter(Leaf.empty());
  }

  /** Moves to the start of a leaf that begins at {@link #leafOffset}. */
  void enter(Leaf entered) {
    leaf = entered;
    offset = leafOffset;
    index = entered.start;
  }

  private void descend(Node root, int target) {
    Node node = root;
    int chars = 0;
    long bytes = 0;
    int newlines = 0;
    while (node instanceof Branch branch) {
      Node left = branch.left;
      if (target - chars < left.chars) {
        node = left;
      } else {
        chars += left.chars;
        bytes += left.byteCount;
        newlines += left.newlines;
        node = branch.right;
      }
    }
    leafOffset = chars;
    bytesBeforeLeaf = bytes;
    newlinesBeforeLeaf = newlines;
    enter((Leaf) node);
    if (target - chars > leaf.chars / 2) {
      offset += leaf.chars;
      index = leaf.end();
    }
  }
}
