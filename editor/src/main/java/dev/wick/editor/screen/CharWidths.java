package dev.wick.editor.screen;

/** How a terminal treats a character. ASCII is answered without loading the table. */
public final class CharWidths {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int FIRST_SKIN_TONE = 0x1F3FB;
  private static final int LAST_SKIN_TONE = 0x1F3FF;
  private static final int FIRST_AFTER_CONTROLS = 0xA0;

  private CharWidths() {}

  /**
   * Tells whether {@code character} may be sent to a terminal. Control characters, marks that
   * reorder or break lines, surrogates and anything beyond Unicode may not.
   */
  public static boolean isPrintable(int character) {
    if (character < FIRST_AFTER_CONTROLS) {
      return character >= ' ' && character <= '~';
    }
    return character <= Character.MAX_CODE_POINT && !WidthTable.has(character, WidthTable.UNSAFE);
  }

  /**
   * Returns the cells that a printable character fills: 0 for a combining one, otherwise 1 or 2.
   */
  public static int width(int character) {
    return character < FIRST_AFTER_CONTROLS ? 1 : WidthTable.width(character);
  }

  /**
   * Tells whether {@code next} is drawn in the same cells as the cluster that starts with {@code
   * base} and so far ends with {@code last}.
   */
  public static boolean extendsCluster(int base, int last, int next) {
    if (next < FIRST_AFTER_CONTROLS || !isPrintable(next)) {
      return false;
    }
    if (width(next) == 0) {
      return true;
    }
    boolean joined = last == ZERO_WIDTH_JOINER && WidthTable.has(next, WidthTable.PICTOGRAPH);
    boolean skinTone = next >= FIRST_SKIN_TONE && next <= LAST_SKIN_TONE;
    return (joined || skinTone) && WidthTable.has(base, WidthTable.PICTOGRAPH);
  }
}
