package dev.wick.lisp.builtin.data;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Lists;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/** The heap that Lisp values live in, and its garbage collector. */
final class MemoryBuiltins {
  private static final long UNIT = 1024;

  private MemoryBuiltins() {}

  @Builtin(
      name = "garbage-collect",
      doc =
          """
          Reclaim unused memory, and return ((heap UNIT TOTAL FREE)).
          TOTAL and FREE count blocks of UNIT bytes.""",
      interactive = "")
  static Object garbageCollect(Interpreter lisp) {
    Runtime runtime = Runtime.getRuntime();
    runtime.gc();
    return Lists.of(
        Lists.of(
            lisp.intern("heap"), UNIT, runtime.totalMemory() / UNIT, runtime.freeMemory() / UNIT));
  }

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
