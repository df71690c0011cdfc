package dev.wick.lisp.builtin.match;

import org.jspecify.annotations.Nullable;

/** Where the groups of one match lie, and in which buffer. It never changes. */
public final class MatchData {
  static final int UNMATCHED = -1;
  static final MatchData EMPTY = new MatchData(new int[0], null);

  private final int[] bounds;
  private final @Nullable Object buffer;

  /** Takes over {@code bounds}: each group's start and end. The buffer is null for a string. */
  public MatchData(int[] bounds, @Nullable Object buffer) {
    this.bounds = bounds;
    this.buffer = buffer;
  }

  @Nullable Object buffer() {
    return buffer;
  }

  /** The number of groups up to the last one that matched, counting group 0. */
  int groupCount() {
    int count = bounds.length / 2;
    while (count > 0 && !matched(count - 1)) {
      count--;
    }
    return count;
  }

  boolean matched(int group) {
    return group < bounds.length / 2 && bounds[2 * group] != UNMATCHED;
  }

  int start(int group) {
    return bounds[2 * group];
  }

  int end(int group) {
    return bounds[2 * group + 1];
  }

  /** The same match moved by {@code distance}, but to no position below zero. */
  MatchData translated(int distance) {
    int[] moved = bounds.clone();
    for (int i = 0; i < moved.length; i++) {
      if (moved[i] != UNMATCHED) {
        moved[i] = (int) Math.min(Math.max(0, (long) moved[i] + distance), Integer.MAX_VALUE);
      }
    }
    return new MatchData(moved, buffer);
  }

  /** The same match once {@code length} characters stand in place of {@code from} to {@code to}. */
  MatchData afterReplacing(int from, int to, int length) {
    int[] moved = bounds.clone();
    for (int i = 0; i < moved.length; i++) {
      moved[i] = moved[i] >= to ? moved[i] + length - (to - from) : Math.min(moved[i], from);
    }
    return new MatchData(moved, buffer);
  }
}
