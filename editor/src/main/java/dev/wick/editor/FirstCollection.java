package dev.wick.editor;

import dev.wick.lisp.value.Heap;

/**
 * Collects what the start left in the heap, which would otherwise hold up one of the first keys.
 */
final class FirstCollection implements Runnable {
  /** With more in use the collection could take long, and an earlier one has done the work. */
  private static final long MOST_BYTES = 64 << 20;

  @Override
  public void run() {
    if (Heap.size() - Heap.free() < MOST_BYTES) {
      System.gc();
    }
  }
}
