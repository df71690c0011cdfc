package dev.wick.lisp.eval;

import org.jspecify.annotations.Nullable;

/** Decides when one loop moves to the second tier, and keeps its compiled form. */
public final class LoopTier {
  private final Heat function;
  private boolean offered;
  private @Nullable Node compiled;

  LoopTier(Heat function) {
    this.function = function;
  }

  /**
   * Counts a round, after {@code rounds} in this run of the loop. Returns the compiled loop, which
   * can take over from here, or null. A loop that only runs briefly is compiled with its function,
   * unless that is not called again: short loops inside each other can also run for long.
   */
  @Nullable Node warm(ControlNodes.While loop, long rounds) {
    Tiers tiers = loop.lisp().tiers();
    if (function.warm() && !offered && (tiers.isHot(rounds) || function.isOverdue())) {
      offered = true;
      compiled = tiers.compile(loop);
    }
    return compiled;
  }
}
