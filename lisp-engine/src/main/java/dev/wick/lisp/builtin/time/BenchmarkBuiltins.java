package dev.wick.lisp.builtin.time;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Cons;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/** What the Java runtime can tell about the cost of running code. */
final class BenchmarkBuiltins {
  private BenchmarkBuiltins() {}

  @Builtin(
      name = "benchmark--collections",
      doc = "Return (COUNT . SECONDS) for the garbage collections of this process so far.")
  static Cons collections() {
    long count = 0;
    long milliseconds = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      // A collector that keeps no figures answers -1.
      count += Math.max(0, collector.getCollectionCount());
      milliseconds += Math.max(0, collector.getCollectionTime());
    }
    return new Cons(count, milliseconds / 1000.0);
  }
}
