package dev.wick.editor.display;

import dev.wick.editor.screen.CharWidths;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The glyphs that a buffer shows for some characters, and the signs at a window's edges. A glyph is
 * a character or (CHARACTER . FACE). Whatever is no glyph is passed over.
 */
final class DisplayTable {
  private static final int TRUNCATION = 0;
  private static final int WRAP = 1;
  private static final int ELLIPSIS = 4;
  private static final int VERTICAL_BORDER = 5;
  private static final int SLOTS = 6;

  private final @Nullable CharTable table;
  private final Settings settings;

  DisplayTable(Settings settings) {
    this.settings = settings;
    CharTable own = tableIn("buffer-display-table");
    table = own != null ? own : tableIn("standard-display-table");
  }

  private @Nullable CharTable tableIn(String variable) {
    return settings.value(variable) instanceof CharTable found && found.extraSlots().length == SLOTS
        ? found
        : null;
  }

  boolean exists() {
    return table != null;
  }

  /** Returns what to show for {@code character}, without newlines, or null for itself. */
  @Nullable LispString glyphsFor(int character) {
    return table != null && table.get(character) instanceof LispVector glyphs
        ? spell(glyphs)
        : null;
  }

  /** Returns what stands for invisible text. */
  LispString ellipsis() {
    return slot(ELLIPSIS) instanceof LispVector glyphs ? spell(glyphs) : LispString.of("...");
  }

  int truncationSign() {
    return sign(TRUNCATION, '$');
  }

  int wrapSign() {
    return sign(WRAP, '\\');
  }

  int verticalBorder() {
    return sign(VERTICAL_BORDER, '|');
  }

  private Object slot(int index) {
    return table == null ? Symbol.NIL : table.extraSlots()[index];
  }

  /** A sign goes to the terminal as it is, and has one cell. */
  private int sign(int index, int usual) {
    int character = characterOf(slot(index));
    return character >= 0 && CharWidths.isPrintable(character) && CharWidths.width(character) == 1
        ? character
        : usual;
  }

  private LispString spell(LispVector glyphs) {
    LispStringBuilder out = new LispStringBuilder();
    for (Object glyph : glyphs.items()) {
      int character = characterOf(glyph);
      if (character >= 0 && character != '\n') {
        out.append(character);
        if (glyph instanceof Cons faced) {
          Object properties = Lists.of(settings.lisp().intern("face"), faced.cdr);
          out.properties().set(out.length() - 1, out.length(), properties);
        }
      }
    }
    return out.build();
  }

  /** Returns the character of a glyph, or -1. */
  private static int characterOf(Object glyph) {
    Object code = glyph instanceof Cons faced ? faced.car : glyph;
    return code instanceof Long number && number >= 0 && number <= Chars.MAX
        ? number.intValue()
        : -1;
  }
}
