package dev.wick.editor.screen;

/**
 * The look of a cell packed into a {@code long}: two {@link Colors} and a set of attribute bits.
 * Equal looks are equal numbers, so rows compare as plain arrays.
 */
public final class Styles {
  /** Default colours and no attributes. */
  public static final long PLAIN = 0;

  public static final long BOLD = 1;
  public static final long FAINT = 1 << 1;
  public static final long ITALIC = 1 << 2;
  public static final long UNDERLINE = 1 << 3;
  public static final long INVERSE = 1 << 4;
  public static final long STRIKE_THROUGH = 1 << 5;

  private static final int FOREGROUND_SHIFT = 8;
  private static final int BACKGROUND_SHIFT = FOREGROUND_SHIFT + Colors.BITS;
  private static final long COLOR_MASK = (1L << Colors.BITS) - 1;

  /** The bits that hold the colour of the text. */
  public static final long FOREGROUND = COLOR_MASK << FOREGROUND_SHIFT;

  /** The bits that hold the colour behind the text. */
  public static final long BACKGROUND = COLOR_MASK << BACKGROUND_SHIFT;

  private Styles() {}

  /** Tells whether {@code style} has {@code attribute}, one of the bits above. */
  public static boolean has(long style, long attribute) {
    return (style & attribute) != 0;
  }

  /** Returns the colour of the text. */
  public static int foreground(long style) {
    return (int) ((style >>> FOREGROUND_SHIFT) & COLOR_MASK);
  }

  /** Returns the colour behind the text. */
  public static int background(long style) {
    return (int) ((style >>> BACKGROUND_SHIFT) & COLOR_MASK);
  }

  /** Returns {@code style} with its text in {@code color}. */
  public static long withForeground(long style, int color) {
    return (style & ~FOREGROUND) | ((long) color << FOREGROUND_SHIFT);
  }

  /** Returns {@code style} with {@code color} behind its text. */
  public static long withBackground(long style, int color) {
    return (style & ~BACKGROUND) | ((long) color << BACKGROUND_SHIFT);
  }
}
