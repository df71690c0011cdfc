package dev.wick.editor.text;

/**
 * The decoded characters around the place where a text is being read one character at a time.
 * Scanners spend most of their time here, so a hit is no more than a lookup in an array.
 */
final class Vicinity {
  private static final int[] NOTHING = {};
  private static final int SIZE = 256;

  /** Scanners often look a little way back. */
  private static final int BEHIND = 16;

  /** So many reads in a row, each next to the last, are taken for a scan. */
  private static final int STREAK = 12;

  int[] characters = NOTHING;
  int start;
  int length;
  private int lastMiss;
  private int streak;

  /** Forgets the characters, as the text has changed. */
  void clear() {
    length = 0;
    streak = 0;
  }

  /** Notes a read outside the vicinity, and moves there if more reads are likely to follow. */
  void follow(ReadableText text, int offset) {
    int step = offset - lastMiss;
    lastMiss = offset;
    streak = Math.abs(step) <= 1 ? streak + Math.abs(step) : 0;
    if (length > 0 && offset >= start - BEHIND && offset < start + length + BEHIND) {
      moveTo(text, offset < start ? offset + BEHIND - SIZE : offset - BEHIND);
    } else if (streak >= STREAK) {
      moveTo(text, step < 0 ? offset + BEHIND - SIZE : offset - BEHIND);
    }
  }

  private void moveTo(ReadableText text, int first) {
    if (characters.length == 0) {
      characters = new int[SIZE];
    }
    streak = 0;
    start = Math.max(0, first);
    length = Math.min(SIZE, text.length() - start);
    text.read(start, start + length, characters);
  }
}
