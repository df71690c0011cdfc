package dev.wick.editor.text;

import dev.wick.editor.text.Anchor.Gravity;
import java.util.ArrayList;
import java.util.List;

/**
 * The anchors of one text. Tell it of each edit; that takes logarithmic time however many anchors
 * there are.
 */
public final class Anchors {
  private static final int FIRST_SWEEP = 256;

  private final AnchorTree staying = new AnchorTree();
  private final AnchorTree advancing = new AnchorTree();
  private int count;
  private int nextSweep = FIRST_SWEEP;

  /** Makes an empty set. */
  public Anchors() {}

  /** Adds an anchor, which goes away by itself some time after its holder has become garbage. */
  public Anchor add(int offset, Gravity gravity, Object holder) {
    if (count >= nextSweep) {
      sweep();
    }
    Anchor anchor = new Anchor(gravity, holder);
    treeOf(anchor).add(anchor, offset);
    count++;
    return anchor;
  }

  /** Moves an anchor of this set. */
  public void move(Anchor anchor, int offset) {
    treeOf(anchor).remove(anchor);
    treeOf(anchor).add(anchor, offset);
  }

  /** Removes an anchor of this set, which must not be used again. */
  public void remove(Anchor anchor) {
    treeOf(anchor).remove(anchor);
    count--;
  }

  /** Follows an insertion. */
  public void inserted(int offset, int length) {
    staying.shiftAfter(offset, length);
    advancing.shiftAfter(offset - 1, length);
  }

  /** Follows an insertion that every anchor at the offset ends up after, whatever its gravity. */
  public void insertedBeforeAll(int offset, int length) {
    staying.shiftAfter(offset - 1, length);
    advancing.shiftAfter(offset - 1, length);
  }

  /** Follows a deletion. */
  void deleted(int from, int to) {
    staying.collapse(from, to);
    advancing.collapse(from, to);
  }

  /**
   * Follows a replacement. Anchors at the end of the old text move to the end of the new, and those
   * inside it to the start.
   */
  public void replaced(int from, int to, int length) {
    insertedBeforeAll(to, length);
    deleted(from, to);
  }

  /** The anchors from {@code from} to {@code to}, both included, in no particular order. */
  public List<Anchor> between(int from, int to) {
    List<Anchor> found = new ArrayList<>();
    staying.collect(from, to, found);
    advancing.collect(from, to, found);
    return found;
  }

  /** The anchors that deleting the range and inserting it again would not put back. */
  public List<Anchor> displacedByDeleting(int from, int to) {
    List<Anchor> found = new ArrayList<>();
    staying.collect(from + 1, to, found);
    advancing.collect(from, to - 1, found);
    return found;
  }

  private AnchorTree treeOf(Anchor anchor) {
    return anchor.gravity == Gravity.STAY ? staying : advancing;
  }

  /** Runs when the count has doubled, so it costs a constant for each anchor added. */
  private void sweep() {
    for (Anchor anchor : between(0, Integer.MAX_VALUE)) {
      if (anchor.holder.refersTo(null)) {
        remove(anchor);
      }
    }
    nextSweep = Math.max(FIRST_SWEEP, 2 * count);
  }
}
