package dev.wick.editor.display;

import dev.wick.editor.screen.CharWidths;
import dev.wick.lisp.value.Chars;
import java.util.Locale;

/**
 * How to show the characters that have no glyph of their own.
 *
 * @param tabWidth the distance between tab stops
 * @param caretControls whether ASCII controls show as ^A instead of in octal
 */
record Notation(int tabWidth, boolean caretControls) {
  private static final int DEL = 0x7F;

  /** Returns the printable ASCII that stands for a character that is not printable. */
  String escape(int character) {
    if (caretControls && (character < ' ' || character == DEL)) {
      return "^" + (char) (character ^ 0x40);
    }
    if (character <= 0xFF || Chars.isRawByte(character)) {
      return "\\" + padded(Integer.toOctalString(character & 0xFF), 3);
    }
    String hex = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    return character <= 0xFFFF ? "\\u" + padded(hex, 4) : "\\U" + padded(hex, 6);
  }

  /** Returns the columns that {@code character} takes alone, counting a tab in full. */
  int width(int character) {
    if (CharWidths.isPrintable(character)) {
      return CharWidths.width(character);
    }
    return character == '\n' ? 0 : character == '\t' ? tabWidth : escape(character).length();
  }

  private static String padded(String digits, int length) {
    return "0".repeat(length - digits.length()) + digits;
  }
}
