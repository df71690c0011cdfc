package dev.wick.editor.buffer;

import dev.wick.editor.text.ReadableText;

/** Finds lines in the accessible portion of a buffer, in logarithmic time. */
final class Lines {
  private Lines() {}

  /**
   * The start of the line {@code count} lines after the one that holds {@code position}. If there
   * are too few lines, it is the limit of the accessible portion on that side.
   */
  static int startOfNth(Buffer buffer, int position, long count) {
    if (count == 0) {
      return buffer.lineStart(position);
    }
    if (count == 1) {
      return buffer.clamp(buffer.lineEnd(position) + 1L);
    }
    if (count == -1) {
      return buffer.lineStart(buffer.clamp(buffer.lineStart(position) - 1L));
    }
    ReadableText text = buffer.text();
    long line = text.lineOf(position - 1) + count;
    return line > text.newlineCount()
        ? buffer.pointMax()
        : buffer.clamp(text.offsetOfLine((int) Math.max(line, 0)) + 1L);
  }

  /** The end of that same line, or the limit of the accessible portion if there is no such line. */
  static int endOfNth(Buffer buffer, int position, long count) {
    if (count < 0) {
      return buffer.clamp(startOfNth(buffer, position, count + 1) - 1L);
    }
    return buffer.lineEnd(count == 0 ? position : startOfNth(buffer, position, count));
  }

  /** The number of newlines between two positions in order. */
  static int newlinesIn(Buffer buffer, int start, int end) {
    return buffer.text().lineOf(end - 1) - buffer.text().lineOf(start - 1);
  }

  /** Whether a line, or the accessible portion, starts at the position. */
  static boolean isLineStart(Buffer buffer, int position) {
    return position == buffer.pointMin() || buffer.charAt(position - 1) == '\n';
  }
}
