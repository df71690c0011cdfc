package dev.wick.lisp.regex;

import java.nio.charset.Charset;

/** The character categories that {@code \cC} knows by default. */
final class StandardCategories {
  private StandardCategories() {}

  static boolean has(int c, int category) {
    if (c > Character.MAX_CODE_POINT) {
      return false;
    }
    return switch (category) {
      case '.' -> isBase(c);
      case '^' -> Character.getType(c) == Character.NON_SPACING_MARK;
      case 'L' -> Character.getDirectionality(c) == Character.DIRECTIONALITY_LEFT_TO_RIGHT;
      case 'R' -> isRightToLeft(Character.getDirectionality(c));
      case 'c' -> c > 0x7F && (has(c, 'C') || encodes("GB2312", c) || encodes("Big5", c));
      case 'h' -> c > 0x7F && encodes("EUC-KR", c);
      case 'j' -> c > 0x7F && encodes("EUC-JP", c);
      case 'v' -> isVietnamese(c);
      default -> within(c, ranges(category));
    };
  }

  /** Pairs of first and last character. */
  private static int[] ranges(int category) {
    return switch (category) {
      case '0' -> new int[] {0xE01, 0xE23, 0xE25, 0xE25, 0xE27, 0xE2E, 0xE81, 0xEAE, 0xF40, 0xF6A};
      case '6' -> new int[] {0xE50, 0xE59, 0xED0, 0xED9, 0xF20, 0xF33};
      case 'A' -> new int[] {0xFF10, 0xFF19, 0xFF21, 0xFF3A, 0xFF41, 0xFF5A};
      case 'C' ->
          new int[] {
            0x3005, 0x3007, 0x3400, 0x4DB5, 0x4E00, 0x9FD5, 0xF900, 0xFAFF, 0x20000, 0x2FFFF
          };
      case 'G' -> new int[] {0x391, 0x3A1, 0x3A3, 0x3A9, 0x3B1, 0x3C1, 0x3C3, 0x3C9};
      case 'H' -> new int[] {0x3040, 0x30A0, 0x30FC, 0x30FC, 0x1B001, 0x1B11F};
      case 'K' -> new int[] {0x3099, 0x309C, 0x30A0, 0x30FF, 0x31F0, 0x31FF};
      case 'Y' -> new int[] {0x401, 0x401, 0x410, 0x44F, 0x451, 0x451};
      case 'a' -> new int[] {0x20, 0x7F};
      case 'b' -> new int[] {0x600, 0x6FF, 0x870, 0x8FF, 0xFB50, 0xFDFF, 0xFE70, 0xFEFE};
      case 'e' -> new int[] {0x1200, 0x1399, 0x2D80, 0x2DDE, 0xAB01, 0xAB2E};
      case 'g' -> new int[] {0x370, 0x3FF, 0x1F00, 0x1FFF, 0x2C80, 0x2CFF};
      case 'i' -> new int[] {0x901, 0x970};
      case 'k' -> new int[] {0xFF61, 0xFF9F};
      case 'l' ->
          new int[] {
            0x20, 0x2B8, 0x1E00, 0x1EF9, 0x24B6, 0x24E9, 0x2C60, 0x2C7F, 0xA720, 0xA7FF, 0xAB30,
            0xAB64, 0xFF21, 0xFF3A, 0xFF41, 0xFF5A
          };
      case 'o' -> new int[] {0xE80, 0xEFF};
      case 'q' -> new int[] {0xF00, 0xFFF};
      case 'r' -> new int[] {0x21, 0x5B, 0x5D, 0x7D, 0xA5, 0xA5, 0x203E, 0x203E};
      case 't' -> new int[] {0xE00, 0xE7F};
      case 'y' -> new int[] {0x400, 0x4FF, 0x1C80, 0x1C8F, 0xA640, 0xA69F};
      case '|' ->
          new int[] {
            0x2E80, 0x312F, 0x3190, 0x9FD5, 0xF900, 0xFAFF, 0xFF01, 0xFF9F, 0x20000, 0x2FFFF
          };
      default -> new int[0];
    };
  }

  private static boolean within(int c, int[] ranges) {
    for (int i = 0; i < ranges.length; i += 2) {
      if (c >= ranges[i] && c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBase(int c) {
    return switch (Character.getType(c)) {
      case Character.UNASSIGNED,
          Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static boolean isRightToLeft(byte direction) {
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  private static boolean isVietnamese(int c) {
    return (c >= 0x1EA0 && c <= 0x1EF9)
        || "àáâãèéêìíòóôõùúýăđĩũơư".indexOf(Character.toLowerCase(c)) >= 0;
  }

  private static boolean encodes(String charset, int c) {
    return Charset.isSupported(charset)
        && Charset.forName(charset).newEncoder().canEncode(Character.toString(c));
  }
}
