package dev.wick.editor.text;

import java.util.Arrays;
import java.util.Objects;

/**
 * An editable sequence of characters, kept as a balanced tree of {@link Utf8} chunks.
 *
 * <p>An edit takes logarithmic time. One that stays inside a chunk changes the tree in place, and
 * copies only the nodes that a snapshot shares. An edit that throws leaves the text as it was.
 */
public final class Text extends ReadableText {
  /** The most characters that a text holds. Positions a little past the end still fit an int. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  /** Marks the nodes that no snapshot can reach. Taking a snapshot replaces it. */
  private Object token = new Object();

  /** Makes an empty text. */
  public Text() {
    this(Leaf.empty());
  }

  Text(Node root) {
    super(root);
  }

  @Override
  public TextSnapshot snapshot() {
    token = new Object();
    return new TextSnapshot(root);
  }

  /** Replaces the range with another text, whose chunks are shared and not copied. */
  public void replace(int from, int to, ReadableText other) {
    Objects.checkFromToIndex(from, to, length());
    if (other.byteLength() < Leaf.MIN_BYTES) {
      byte[] bytes = other.bytes(0, other.length());
      replace(from, to, bytes, 0, bytes.length);
    } else {
      splice(from, to, other.snapshot().root);
    }
  }

  /** Replaces the range with a copy of whole characters in their stored form. */
  public void replace(int from, int to, byte[] source, int sourceFrom, int sourceTo) {
    Objects.checkFromToIndex(from, to, length());
    Objects.checkFromToIndex(sourceFrom, sourceTo, source.length);
    if (!replaceInLeaf(from, to, source, sourceFrom, sourceTo)) {
      byte[] copy = Arrays.copyOfRange(source, sourceFrom, sourceTo);
      splice(from, to, Trees.of(copy, 0, copy.length));
    }
  }

  private void splice(int from, int to, Node inserted) {
    Node head = Trees.take(root, from);
    root =
        to == length()
            ? Trees.finish(head, inserted)
            : Trees.concat(Trees.concat(head, inserted), Trees.drop(root, to));
    cursor.reset();
    vicinity.clear();
  }

  /** Makes the edit if it touches one leaf and leaves that a fitting size. */
  private boolean replaceInLeaf(int from, int to, byte[] source, int sourceFrom, int sourceTo) {
    cursor.seek(root, from);
    Leaf leaf = cursor.leaf;
    int count = sourceTo - sourceFrom;
    if (to > cursor.leafOffset + leaf.chars || count > Leaf.MAX_BYTES) {
      return false;
    }
    int first = cursor.index;
    cursor.moveInLeaf(to);
    int last = cursor.index;
    int byteGain = count - (last - first);
    int charGain = Utf8.countCharacters(source, sourceFrom, sourceTo) - (to - from);
    if (!fits(leaf, leaf.size() + byteGain) || charGain > MAX_LENGTH - length()) {
      return false;
    }
    int newlineGain =
        Utf8.countNewlines(source, sourceFrom, sourceTo)
            - Utf8.countNewlines(leaf.bytes, first, last);
    vicinity.clear();
    // The branches above an owned leaf are younger than it, so no snapshot has them either.
    Leaf owned = leaf.owner == token ? leaf : ownCursorLeaf();
    owned.splice(first - leaf.start, last - leaf.start, source, sourceFrom, count);
    addToTotals(charGain, byteGain, newlineGain);
    cursor.offset = to + charGain;
    cursor.index = last - leaf.start + byteGain;
    return true;
  }

  private boolean fits(Leaf leaf, int size) {
    if (size > Leaf.MAX_BYTES) {
      return false;
    }
    return size >= Leaf.MIN_BYTES || size >= leaf.size() || leaf == root;
  }

  /** Copies whatever a snapshot shares on the way to the cursor's leaf. */
  private Leaf ownCursorLeaf() {
    Node node = own(root);
    root = node;
    int rest = cursor.leafOffset;
    while (node instanceof Branch branch) {
      if (rest < branch.left.chars) {
        node = own(branch.left);
        branch.left = node;
      } else {
        rest -= branch.left.chars;
        node = own(branch.right);
        branch.right = node;
      }
    }
    cursor.enter((Leaf) node);
    return cursor.leaf;
  }

  private Node own(Node node) {
    return node instanceof Branch branch ? branch.ownedBy(token) : ((Leaf) node).ownedBy(token);
  }

  private void addToTotals(int chars, int bytes, int newlines) {
    Node node = root;
    int rest = cursor.leafOffset;
    while (true) {
      node.chars += chars;
      node.byteCount += bytes;
      node.newlines += newlines;
      if (!(node instanceof Branch branch)) {
        return;
      }
      if (rest < branch.left.chars) {
        node = branch.left;
      } else {
        rest -= branch.left.chars;
        node = branch.right;
      }
    }
  }
}
