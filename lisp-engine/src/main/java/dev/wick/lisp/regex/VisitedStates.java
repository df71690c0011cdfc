package dev.wick.lisp.regex;

/**
 * The pairs of state and position that a search has already explored: a hash table of 64-position
 * bit masks. When it is full it starts afresh, which costs time but never changes a result.
 */
final class VisitedStates {
  private static final int FIRST_CAPACITY = 1 << 8;
  private static final int MAX_CAPACITY = 1 << 22;

  private long[] keys = new long[FIRST_CAPACITY];
  private long[] masks = new long[FIRST_CAPACITY];
  private int size;
  private int furthest;

  /** The highest position recorded. */
  int furthest() {
    return furthest;
  }

  /** Records a visit, and tells whether it is the first. */
  boolean add(int state, int position) {
    furthest = Math.max(furthest, position);
    long key = ((long) state << Integer.SIZE) | (position >> 6);
    int slot = slotOf(key);
    long mask = masks[slot];
    keys[slot] = key;
    masks[slot] = mask | (1L << position);
    if (mask == 0 && ++size > keys.length / 2) {
      grow();
    }
    return (mask & (1L << position)) == 0;
  }

  private int slotOf(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (keys.length - 1);
    while (masks[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    long[] oldMasks = masks;
    boolean full = keys.length == MAX_CAPACITY;
    keys = new long[full ? FIRST_CAPACITY : 2 * oldKeys.length];
    masks = new long[keys.length];
    if (full) {
      size = 0;
      return;
    }
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldMasks[i] != 0) {
        int slot = slotOf(oldKeys[i]);
        keys[slot] = oldKeys[i];
        masks[slot] = oldMasks[i];
      }
    }
  }
}
