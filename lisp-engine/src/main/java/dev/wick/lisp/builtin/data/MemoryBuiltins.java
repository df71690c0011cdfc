package dev.wick.lisp.builtin.data;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Lists;

/** The heap that Lisp values live in. */
public final class MemoryBuiltins {
  private static final long UNIT = 1024;

  private MemoryBuiltins() {}

  @Builtin(
      name = "garbage-collect",
      doc =
          """
          Reclaim unused memory, and return ((heap UNIT TOTAL FREE)).
          TOTAL and FREE count blocks of UNIT bytes.""",
      interactive = "")
  public static Object garbageCollect(Interpreter lisp) {
    Runtime runtime = Runtime.getRuntime();
    runtime.gc();
    return Lists.of(
        Lists.of(
            lisp.intern("heap"), UNIT, runtime.totalMemory() / UNIT, runtime.freeMemory() / UNIT));
  }
}
