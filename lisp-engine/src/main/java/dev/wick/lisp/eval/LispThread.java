package dev.wick.lisp.eval;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts threads whose stack is deep enough for Lisp's recursion. */
public final class LispThread {
  /** Only the part that is used takes memory. */
  private static final long STACK_BYTES = 128L << 20;

  private LispThread() {}

  public static Thread start(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.start();
    return thread;
  }

  /** Runs {@code work} on such a thread and waits. What it throws is thrown here. */
  public static <R extends @Nullable Object> R call(String name, Supplier<R> work) {
    try {
      return CompletableFuture.supplyAsync(work, task -> start(name, task)).join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
