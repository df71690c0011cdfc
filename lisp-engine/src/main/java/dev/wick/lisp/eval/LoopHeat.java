package dev.wick.lisp.eval;

import org.jspecify.annotations.Nullable;

/** Counts the rounds of one loop, and keeps its compiled form once it is hot. */
public final class LoopHeat {
  private long rounds;
  private boolean offered;
  private @Nullable Node compiled;

  /** Counts a round. Returns the compiled loop, which can take over from here, or null. */
  @Nullable Node warm(ControlNodes.While loop) {
    if (!offered && loop.lisp().tiers().isHot(rounds++)) {
      offered = true;
      compiled = loop.lisp().tiers().compile(loop);
    }
    return compiled;
  }
}
