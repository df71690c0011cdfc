package dev.wick.lisp.eval;

/** Counts the calls of one function and the rounds of its loops, since the last pause. */
final class Heat {
  private static final int OVERDUE = 8;

  private final Tiers tiers;
  private long runs;
  private int pause;

  Heat(Tiers tiers) {
    this.tiers = tiers;
  }

  /** Counts a call or a round, and tells whether the function was hot before it. */
  boolean warm() {
    if (pause != tiers.pauses()) {
      pause = tiers.pauses();
      runs = 0;
    }
    return tiers.isOn() && tiers.isHot(runs++);
  }

  /** Tells whether the function has stayed on the tree long after it got hot, in a single call. */
  boolean isOverdue() {
    return tiers.isHot(runs / OVERDUE);
  }
}
