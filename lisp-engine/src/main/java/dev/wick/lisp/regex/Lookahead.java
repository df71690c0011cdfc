package dev.wick.lisp.regex;

import java.util.Arrays;

/**
 * A quick, generous guess at a set of characters: it may admit too many, never too few. Each ASCII
 * character has a bucket of its own, and all others share 128 more.
 */
final class Lookahead {
  static final int BUCKETS = 256;

  private final long[] words = new long[BUCKETS / Long.SIZE];

  static int bucket(int c) {
    return c < 0x80 ? c : 0x80 | (c & 0x7F);
  }

  static Lookahead anything() {
    Lookahead all = new Lookahead();
    Arrays.fill(all.words, -1L);
    return all;
  }

  /** The characters that are the same as {@code canonical} under {@code folding}. */
  static Lookahead of(int canonical, CaseFolding folding) {
    Lookahead variants = new Lookahead();
    variants.add(canonical);
    if (canonical >= 0x80 && folding.hasVariants(canonical)) {
      variants.addNonAscii();
    } else if (folding.hasVariants(canonical)) {
      variants.add(Character.toUpperCase(canonical));
    }
    return variants;
  }

  boolean admits(int c) {
    int bucket = bucket(c);
    return (words[bucket >> 6] & (1L << bucket)) != 0;
  }

  void add(int c) {
    int bucket = bucket(c);
    words[bucket >> 6] |= 1L << bucket;
  }

  void addNonAscii() {
    words[2] = -1L;
    words[3] = -1L;
  }

  /** Adds all of {@code other}, and tells whether that was any news. */
  boolean addAll(Lookahead other) {
    long news = 0;
    for (int i = 0; i < words.length; i++) {
      news |= other.words[i] & ~words[i];
      words[i] |= other.words[i];
    }
    return news != 0;
  }

  boolean overlaps(Lookahead other) {
    long shared = 0;
    for (int i = 0; i < words.length; i++) {
      shared |= words[i] & other.words[i];
    }
    return shared != 0;
  }
}
