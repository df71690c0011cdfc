package dev.wick.editor.coding;

import dev.wick.lisp.value.Heap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** Allocates the arrays that one input is read into. */
final class Slabs {
  static final int SMALLEST = 4096;

  /** Such arrays fill whole regions of the heap, which the collector never copies. */
  private static final int LARGEST = 32 * 1024 * 1024 - 64;

  /** So many are allocated between two chances to quit. */
  private static final int BATCH = 8;

  private final long expected;
  private final Deque<byte[]> ready = new ArrayDeque<>();

  Slabs(long expected) {
    this.expected = expected;
  }

  /** Returns an array for {@code carried} bytes of the last one and what follows {@code total}. */
  byte[] next(long total, int carried) {
    long remaining = expected - total;
    if (ready.isEmpty() && remaining >= 2L * LARGEST) {
      allocateInParallel((int) Math.min(BATCH, remaining / LARGEST));
    }
    if (!ready.isEmpty()) {
      return ready.pop();
    }
    // One byte more than expected shows the end without a further array.
    long likely = remaining < 0 ? total : remaining + 1;
    int size = (int) Math.max(SMALLEST, Math.min(LARGEST, likely));
    Heap.require(size);
    return new byte[carried + size];
  }

  /** Touching fresh memory can take longer than reading into it, above all on a virtual machine. */
  private void allocateInParallel(int count) {
    Heap.require((long) count * LARGEST);
    ready.addAll(IntStream.range(0, count).parallel().mapToObj(i -> new byte[LARGEST]).toList());
  }
}
