package dev.wick.editor.screen;

/** Colours packed into an {@code int}: the terminal's default, a palette entry or an RGB value. */
public final class Colors {
  /** Whatever the terminal uses when it is told nothing. */
  public static final int DEFAULT = 0;

  static final int BITS = 26;

  private static final int INDEXED = 1 << 24;
  private static final int RGB = 2 << 24;
  private static final int VALUE = 0xFFFFFF;
  private static final int CUBE_START = 16;
  private static final int GRAYS_START = 232;
  private static final int PALETTE_SIZE = 256;

  /** The first sixteen entries as xterm shows them by default. */
  private static final int[] ANSI = {
    0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
    0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF
  };

  private Colors() {}

  /** Returns entry {@code index}, from 0 to 255, of the terminal's palette. */
  public static int indexed(int index) {
    return INDEXED | (index & 0xFF);
  }

  /** Returns the colour written as {@code 0xRRGGBB}. */
  public static int rgb(int rgb) {
    return RGB | (rgb & VALUE);
  }

  /** Tells whether {@code color} is a palette entry. */
  public static boolean isIndexed(int color) {
    return (color & INDEXED) != 0;
  }

  /** Returns the palette index of an indexed colour. */
  public static int index(int color) {
    return color & 0xFF;
  }

  /** Returns a colour other than the default as {@code 0xRRGGBB}. */
  public static int toRgb(int color) {
    return isIndexed(color) ? paletteRgb(index(color)) : color & VALUE;
  }

  /** Returns the closest colour that a screen of {@code depth} has. */
  public static int reduce(int color, ColorDepth depth) {
    if (color == DEFAULT || depth == ColorDepth.NONE) {
      return DEFAULT;
    }
    if (depth == ColorDepth.TRUE_COLOR || (isIndexed(color) && index(color) < depth.count())) {
      return color;
    }
    // Themes redefine the first sixteen entries, so the others are the safer match.
    return depth == ColorDepth.ANSI_16
        ? nearest(toRgb(color), 0, CUBE_START)
        : nearest(toRgb(color), CUBE_START, PALETTE_SIZE);
  }

  private static int nearest(int rgb, int from, int to) {
    int best = from;
    for (int index = from + 1; index < to; index++) {
      if (distance(rgb, paletteRgb(index)) < distance(rgb, paletteRgb(best))) {
        best = index;
      }
    }
    return indexed(best);
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int difference = ((one >> shift) & 0xFF) - ((other >> shift) & 0xFF);
      sum += difference * difference;
    }
    return sum;
  }

  private static int paletteRgb(int index) {
    if (index < CUBE_START) {
      return ANSI[index];
    }
    if (index >= GRAYS_START) {
      return (8 + 10 * (index - GRAYS_START)) * 0x010101;
    }
    int cube = index - CUBE_START;
    return (cubeLevel(cube / 36) << 16) | (cubeLevel(cube / 6 % 6) << 8) | cubeLevel(cube % 6);
  }

  private static int cubeLevel(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }
}
