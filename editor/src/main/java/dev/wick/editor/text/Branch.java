package dev.wick.editor.text;

import org.jspecify.annotations.Nullable;

/** Two non-empty subtrees whose heights differ by at most one. */
final class Branch extends Node {
  Node left;
  Node right;
  private final int height;

  Branch(Node left, Node right) {
    this(left, right, null);
  }

  private Branch(Node left, Node right, @Nullable Object owner) {
    super(owner);
    this.left = left;
    this.right = right;
    height = Math.max(left.height(), right.height()) + 1;
    chars = left.chars + right.chars;
    newlines = left.newlines + right.newlines;
    byteCount = left.byteCount + right.byteCount;
  }

  @Override
  int height() {
    return height;
  }

  /** This branch, or a copy if the token may not change it. */
  Branch ownedBy(Object token) {
    return owner == token ? this : new Branch(left, right, token);
  }
}
