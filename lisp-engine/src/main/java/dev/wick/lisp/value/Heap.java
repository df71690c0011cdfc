package dev.wick.lisp.value;

/** What the JVM's heap can still hold. */
public final class Heap {
  /** How a user gets more memory, as the end of a message. */
  public static final String ADVICE = "raise the limit with WICK_JAVA_OPTIONS=-Xmx<size>";

  /** Smaller requests fail quickly by themselves, so they are not worth a look at the heap. */
  private static final long LARGE = 1 << 20;

  private Heap() {}

  /** Returns the bytes that the heap may grow to. */
  public static long size() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Returns the bytes that are not in use, counting uncollected garbage as used. */
  public static long free() {
    Runtime runtime = Runtime.getRuntime();
    return size() - runtime.totalMemory() + runtime.freeMemory();
  }

  /** Tells whether {@code bytes} more would fit and leave a sixteenth of the heap to work in. */
  public static boolean hasRoomFor(long bytes) {
    if (bytes < LARGE) {
      return true;
    }
    long needed = bytes + size() / 16;
    if (needed > free() && needed < size()) {
      System.gc();
    }
    return needed <= free();
  }

  /** Signals unless {@code bytes} more would fit. */
  public static void require(long bytes) {
    if (!hasRoomFor(bytes)) {
      throw exhausted();
    }
  }

  public static LispError exhausted() {
    return Errors.error("Memory exhausted; " + ADVICE);
  }
}
