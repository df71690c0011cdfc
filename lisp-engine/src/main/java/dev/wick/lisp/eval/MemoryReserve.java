package dev.wick.lisp.eval;

import dev.wick.lisp.value.Heap;
import dev.wick.lisp.value.LispError;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Memory set aside so that handlers can run, and the user can save, after the heap has filled.
 *
 * <p>Each exhaustion frees one block, since the user may well repeat the command that caused it.
 * Nothing is set aside until a quarter of the heap is in use, so a small session pays nothing.
 */
public final class MemoryReserve implements Runnable {
  private static final int BLOCKS = 3;
  private static final long SMALLEST_BLOCK = 4 << 20;
  private static final long LARGEST_BLOCK = 64 << 20;
  private static final int ARRAY_HEADER = 64;
  private static final long LONGEST_WAIT_MILLIS = 1000;

  private final byte[] @Nullable [] blocks = new byte[BLOCKS][];

  /** Looking up a class for the first time takes memory, so those that handlers name come early. */
  @SuppressWarnings("unused")
  private static final List<Class<?>> CAUGHT =
      List.of(
          Throwable.class,
          RuntimeException.class,
          Error.class,
          VirtualMachineError.class,
          OutOfMemoryError.class,
          StackOverflowError.class,
          LispError.class,
          Halt.class);

  private boolean unwinding;

  MemoryReserve() {}

  /** Keeps the reserve filled for the rest of the process, whose heap this Lisp must own. */
  public void keepFilled() {
    Thread keeper = new Thread(this, "wick-reserve");
    keeper.setDaemon(true);
    keeper.start();
  }

  /** Frees a block, unless one was freed already for the failure that is on its way out. */
  synchronized void release() {
    for (int index = 0; index < BLOCKS && !unwinding; index++) {
      unwinding = blocks[index] != null;
      blocks[index] = null;
    }
  }

  synchronized void noteHandled() {
    unwinding = false;
  }

  @Override
  public void run() {
    ReferenceQueue<byte[]> collections = new ReferenceQueue<>();
    try {
      while (true) {
        refillAfterCollection(collections);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void refillAfterCollection(ReferenceQueue<byte[]> collections)
      throws InterruptedException {
    try {
      Reference<byte[]> bait = new WeakReference<>(new byte[0], collections);
      try {
        refill();
        collections.remove(LONGEST_WAIT_MILLIS);
      } finally {
        Reference.reachabilityFence(bait);
      }
    } catch (OutOfMemoryError full) {
      // The Lisp thread reports a full heap; this one tries again when there may be room.
      Thread.sleep(LONGEST_WAIT_MILLIS);
    }
  }

  private synchronized void refill() {
    // The collector hands out whole regions, which grow with the heap.
    long size = Math.min(Math.max(Heap.size() / 256, SMALLEST_BLOCK), LARGEST_BLOCK);
    for (int index = 0; index < BLOCKS; index++) {
      long free = Heap.free();
      if (blocks[index] == null && free < Heap.size() / 4 * 3 && free > 4 * size) {
        blocks[index] = new byte[(int) size - ARRAY_HEADER];
      }
    }
  }
}
