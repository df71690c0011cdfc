package dev.wick.editor.coding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/** Tells UTF-16 that has no byte-order mark from binary data. */
final class UnmarkedUtf16 {
  private static final int SAMPLE_SIZE = 4096;
  private static final int SHORTEST_LINE = 3;
  private static final int ENOUGH_UNITS = 8;

  /** Below this lie Latin, Greek, Cyrillic, Hebrew and Arabic, whose high bytes are no text. */
  private static final int END_OF_ALPHABETS = 0x900;

  private UnmarkedUtf16() {}

  static @Nullable Encoding find(Block first, Survey survey) {
    ByteBuffer bytes =
        ByteBuffer.wrap(first.bytes, first.from, Math.min(SAMPLE_SIZE, first.size()));
    if (isText(bytes.order(ByteOrder.LITTLE_ENDIAN).asCharBuffer(), survey)) {
      return Encoding.UTF_16LE;
    }
    boolean big = isText(bytes.order(ByteOrder.BIG_ENDIAN).asCharBuffer(), survey);
    return big ? Encoding.UTF_16BE : null;
  }

  private static boolean isText(CharBuffer units, Survey survey) {
    int count = units.length();
    int alphabetic = 0;
    boolean lines = false;
    while (units.hasRemaining()) {
      char unit = units.get();
      boolean lineEnd = unit == '\n' || unit == '\r';
      if (Character.isISOControl(unit) && !lineEnd && "\t\f\033".indexOf(unit) < 0) {
        return false;
      }
      lines |= lineEnd;
      alphabetic += unit < END_OF_ALPHABETS ? 1 : 0;
    }
    if (2 * alphabetic > count) {
      return count >= (lines ? SHORTEST_LINE : ENOUGH_UNITS);
    }
    // Any two ASCII letters make an ideograph, so ideographs need more evidence.
    return lines && count >= ENOUGH_UNITS && survey.hasInvalidUtf8();
  }
}
