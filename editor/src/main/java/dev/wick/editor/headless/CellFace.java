package dev.wick.editor.headless;

import dev.wick.editor.screen.Colors;
import dev.wick.editor.screen.Styles;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The look that faces gave to one cell.
 *
 * @param foreground the colour of the text as {@code #rrggbb}, or null for the terminal's own
 * @param background the colour behind the text, in the same form
 */
public record CellFace(
    @Nullable String foreground, @Nullable String background, Set<Attribute> attributes) {
  /** What a cell can show beside its colours. */
  public enum Attribute {
    BOLD(Styles.BOLD),
    FAINT(Styles.FAINT),
    ITALIC(Styles.ITALIC),
    UNDERLINE(Styles.UNDERLINE),
    INVERSE(Styles.INVERSE),
    STRIKE_THROUGH(Styles.STRIKE_THROUGH);

    private final long bit;

    Attribute(long bit) {
      this.bit = bit;
    }
  }

  static CellFace of(long style) {
    List<Attribute> attributes =
        Stream.of(Attribute.values()).filter(each -> Styles.has(style, each.bit)).toList();
    return new CellFace(
        name(Styles.foreground(style)), name(Styles.background(style)), Set.copyOf(attributes));
  }

  private static @Nullable String name(int color) {
    return color == Colors.DEFAULT ? null : "#%06x".formatted(Colors.toRgb(color));
  }
}
