package dev.wick.lisp.builtin.sequence;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.format.QuoteStyle;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes char-tables, and reads and writes their ranges, parents and extra slots. */
final class CharTableBuiltins {
  private static final int MOST_EXTRA_SLOTS = 10;

  private CharTableBuiltins() {}

  @Builtin(
      name = "make-char-table",
      doc =
          """
          Return a char-table in which every character has VALUE.
          The `char-table-extra-slots' property of the symbol SUBTYPE, from 0 to 10,
          gives the number of extra slots.""")
  static CharTable makeCharTable(Interpreter lisp, Symbol subtype, @Opt Object value) {
    Object declared = lisp.get(subtype, "char-table-extra-slots");
    int extras = declared == NIL ? 0 : Conversions.toNaturalInt(declared);
    if (extras > MOST_EXTRA_SLOTS) {
      throw Errors.outOfRange(declared, NIL);
    }
    CharTable table = new CharTable(subtype, extras);
    ArrayBuiltins.fillarray(table, value);
    Arrays.fill(table.extraSlots(), value);
    return table;
  }

  @Builtin(name = "char-table-subtype", doc = "Return the symbol that says what TABLE is for.")
  static Symbol subtype(CharTable table) {
    return table.subtype();
  }

  @Builtin(
      name = "char-table-parent",
      doc = "Return the char-table that TABLE falls back on, or nil.")
  static @Nullable CharTable parent(CharTable table) {
    return table.parent();
  }

  @Builtin(
      name = "set-char-table-parent",
      doc = "Make TABLE fall back on PARENT, a char-table or nil. Return PARENT.")
  static @Nullable CharTable setParent(CharTable table, @Nullable CharTable parent) {
    for (CharTable ancestor = parent; ancestor != null; ancestor = ancestor.parent()) {
      if (ancestor == table) {
        throw Errors.error("Attempt to make a chartable be its own parent");
      }
    }
    table.setParent(parent);
    return parent;
  }

  @Builtin(
      name = "char-table-extra-slot",
      doc = "Return what extra slot number N of TABLE holds, counting from 0.")
  static Object extraSlot(CharTable table, long n) {
    return table.extraSlots()[extraIndex(table, n)];
  }

  @Builtin(
      name = "set-char-table-extra-slot",
      doc = "Store VALUE in extra slot number N of TABLE, and return VALUE.")
  static Object setExtraSlot(CharTable table, long n, Object value) {
    table.extraSlots()[extraIndex(table, n)] = value;
    return value;
  }

  private static int extraIndex(CharTable table, long n) {
    if (n < 0 || n >= table.extraSlots().length) {
      throw Errors.outOfRange(table, n);
    }
    return (int) n;
  }

  @Builtin(
      name = "char-table-range",
      doc =
          """
          Return what TABLE holds for RANGE.
          RANGE is a character, nil for the default, or (FROM . TO) for the value at FROM.""")
  static Object range(Interpreter lisp, CharTable table, Object range) {
    if (range instanceof Cons ends) {
      Object entry = table.entry(Conversions.toChar(ends.car));
      Conversions.toChar(ends.cdr);
      return entry == NIL ? table.defaultValue() : entry;
    }
    return range == NIL
        ? table.defaultValue()
        : table.get(character(lisp, range, "char-table-range"));
  }

  @Builtin(
      name = "set-char-table-range",
      doc =
          """
          Make TABLE hold VALUE for RANGE, and return VALUE.
          RANGE is a character, (FROM . TO) with both ends included, t for every
          character, or nil for the default.""")
  static Object setRange(Interpreter lisp, CharTable table, Object range, Object value) {
    if (range == NIL) {
      table.setDefaultValue(value);
    } else if (range == T) {
      table.setRange(0, Chars.MAX, value);
    } else if (range instanceof Cons ends) {
      table.setRange(Conversions.toChar(ends.car), Conversions.toChar(ends.cdr), value);
    } else {
      table.set(character(lisp, range, "set-char-table-range"), value);
    }
    return value;
  }

  private static int character(Interpreter lisp, Object range, String function) {
    if (!Chars.isCharacter(range)) {
      throw QuoteStyle.error(lisp, "Invalid RANGE argument to `" + function + "'");
    }
    return Conversions.toChar(range);
  }

  @Builtin(
      name = "map-char-table",
      doc =
          """
          Call FUNCTION with each key of TABLE that has a non-nil value, and that value.
          A key is a character, or (FROM . TO) for neighbours that share a value.
          Values that come from the default or a parent count too.""")
  static void mapCharTable(LispFunction function, CharTable table) {
    for (CharTable.Range range : flatten(table).ranges()) {
      if (range.value() != NIL) {
        Object first = (long) range.first();
        function.call(
            range.first() == range.last() ? first : new Cons(first, (long) range.last()),
            range.value());
      }
    }
  }

  /** Returns a table whose own entries are what {@code aref} finds in {@code table}. */
  private static CharTable flatten(CharTable table) {
    CharTable parent = table.parent();
    CharTable flat = parent == null ? new CharTable(table.subtype(), 0) : flatten(parent);
    for (CharTable.Range range : table.ranges()) {
      Object value = range.value() == NIL ? table.defaultValue() : range.value();
      if (value != NIL) {
        flat.setRange(range.first(), range.last(), value);
      }
    }
    return flat;
  }
}
