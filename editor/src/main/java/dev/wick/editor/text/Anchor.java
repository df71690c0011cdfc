package dev.wick.editor.text;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A place in a text that follows edits. {@link Anchors} makes, moves and removes them. */
public final class Anchor {
  /** Where an anchor ends up when text is inserted exactly at it. */
  public enum Gravity {
    /** Before the new text. */
    STAY,
    /** After the new text. */
    ADVANCE
  }

  final Gravity gravity;
  final WeakReference<Object> holder;

  @Nullable Anchor parent;
  @Nullable Anchor left;
  @Nullable Anchor right;
  int priority;

  /** The distance from the previous anchor of the tree, or from the start of the text. */
  int gap;

  /** The gaps of this subtree added up. */
  int span;

  Anchor(Gravity gravity, Object holder) {
    this.gravity = gravity;
    this.holder = new WeakReference<>(holder);
  }

  /** Where the anchor is now. */
  public int offset() {
    int offset = gap + spanOf(left);
    Anchor child = this;
    for (Anchor above = parent; above != null; above = above.parent) {
      if (above.right == child) {
        offset += above.span - child.span;
      }
      child = above;
    }
    return offset;
  }

  /** The object that the anchor was added for, while anything else refers to it. */
  public @Nullable Object holder() {
    return holder.get();
  }

  static int spanOf(@Nullable Anchor subtree) {
    return subtree == null ? 0 : subtree.span;
  }
}
