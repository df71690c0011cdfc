package dev.wick.lisp.regex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a subject that is being looked at, decoded into an array.
 *
 * <p>It starts small, as most matches look at few characters, and grows while reading goes on.
 */
final class Window {
  private static final int FIRST_SIZE = 64;
  private static final int LAST_SIZE = 8192;

  private final Runnable interruptCheck;
  private @Nullable Subject subject;
  private int[] characters = new int[FIRST_SIZE];
  private int nextSize;
  private int offset;
  private int count;
  private int start;
  private int end;

  Window(Runnable interruptCheck) {
    this.interruptCheck = interruptCheck;
  }

  @SuppressWarnings("ReferenceEquality")
  void open(Subject text) {
    if (text != subject) {
      subject = text;
      count = 0;
      nextSize = FIRST_SIZE;
    }
    start = text.start();
    end = text.end();
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int point() {
    return Objects.requireNonNull(subject).point();
  }

  int charAt(int position) {
    int index = position - offset;
    return index >= 0 && index < count ? characters[index] : slideTo(position);
  }

  /**
   * The first position from {@code from} on, at most {@code limit}, whose character is not in the
   * set.
   */
  int skip(CharSet set, int from, int limit, Classifier classifier) {
    int at = from;
    while (at < limit && set.contains(charAt(at), at, classifier)) {
      at = offset + set.skipAscii(characters, at + 1 - offset, Math.min(count, limit - offset));
    }
    return at;
  }

  /**
   * Hops from {@code from} by the distance that {@code hops} gives for each character's bucket,
   * until that is zero or the position is {@code limit} or beyond.
   */
  int hop(byte[] hops, int from, int limit) {
    int at = from;
    while (at < limit && hops[Lookahead.bucket(charAt(at))] != 0) {
      at = offset + hop(hops, characters, at - offset, Math.min(count, limit - offset));
    }
    return at;
  }

  private static int hop(byte[] hops, int[] characters, int from, int to) {
    int index = from;
    while (index < to) {
      int distance = hops[Lookahead.bucket(characters[index])];
      if (distance == 0) {
        break;
      }
      index += distance;
    }
    return index;
  }

  private int slideTo(int position) {
    interruptCheck.run();
    boolean nearby = position >= offset - count && position - offset < 2 * count;
    int size = nearby ? nextSize : FIRST_SIZE;
    nextSize = Math.min(2 * size, LAST_SIZE);
    if (characters.length < size) {
      characters = new int[size];
    }
    // Some of the text just passed stays in view, because backtracking returns to it.
    int behind = nearby && position < offset ? size - size / 8 : size / 8;
    int from = Math.max(start, position - behind);
    int length = Math.min(size, end - from);
    count = 0;
    Objects.requireNonNull(subject).read(from, from + length, characters);
    offset = from;
    count = length;
    return characters[position - from];
  }
}
