package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.screen.Styles;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.List;

/**
 * What a face does to a style: it sets the bits of {@code mask} to those of {@code bits}, and
 * leaves the rest to the faces beneath it.
 */
record Look(long mask, long bits) {
  static final Look UNSPECIFIED = new Look(0, 0);

  private static final List<String> HEAVY =
      List.of(
          "bold",
          "semi-bold",
          "demibold",
          "extra-bold",
          "ultra-bold",
          "heavy",
          "ultra-heavy",
          "black");
  private static final List<String> SLANTED = List.of("italic", "oblique");

  /** Returns the effect of one attribute other than {@code :inherit}. Bad values have none. */
  static Look of(String attribute, Object value) {
    String name = value instanceof Symbol symbol ? symbol.name() : "";
    if (name.equals("unspecified")) {
      return UNSPECIFIED;
    }
    return switch (attribute) {
      case ":foreground", "foreground-color" -> color(Styles.FOREGROUND, value);
      case ":background", "background-color" -> color(Styles.BACKGROUND, value);
      case ":weight" -> new Look(Styles.BOLD | Styles.FAINT, weight(name));
      case ":slant" -> new Look(Styles.ITALIC, SLANTED.contains(name) ? Styles.ITALIC : 0);
      case ":bold" -> flag(Styles.BOLD, value);
      case ":italic" -> flag(Styles.ITALIC, value);
      case ":underline" -> flag(Styles.UNDERLINE, value);
      case ":strike-through" -> flag(Styles.STRIKE_THROUGH, value);
      case ":inverse-video", ":reverse-video" -> flag(Styles.INVERSE, value);
      case ":extend" -> flag(Styling.EXTEND, value);
      default -> UNSPECIFIED;
    };
  }

  long applyTo(long style) {
    return (style & ~mask) | bits;
  }

  /** Returns this look with {@code beneath} showing through where it says nothing. */
  Look over(Look beneath) {
    return new Look(mask | beneath.mask, applyTo(beneath.bits));
  }

  private static Look flag(long bit, Object value) {
    return new Look(bit, value == NIL ? 0 : bit);
  }

  private static long weight(String name) {
    return HEAVY.contains(name)
        ? Styles.BOLD
        : name.endsWith("light") || name.equals("thin") ? Styles.FAINT : 0;
  }

  private static Look color(long mask, Object value) {
    int color =
        value instanceof LispString name ? ColorNames.parse(name.toString()) : ColorNames.UNKNOWN;
    if (color == ColorNames.UNKNOWN) {
      return UNSPECIFIED;
    }
    return new Look(mask, Styles.withBackground(Styles.withForeground(0, color), color) & mask);
  }
}
