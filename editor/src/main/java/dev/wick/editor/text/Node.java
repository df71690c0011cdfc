package dev.wick.editor.text;

import org.jspecify.annotations.Nullable;

/** A piece of the tree, with the totals of the text under it. */
abstract sealed class Node permits Branch, Leaf {
  int chars;
  int newlines;
  long byteCount;

  /** The token of the one text that may change this node in place, if any may. */
  final @Nullable Object owner;

  Node(@Nullable Object owner) {
    this.owner = owner;
  }

  /** The number of branches on the longest way down. */
  abstract int height();
}
