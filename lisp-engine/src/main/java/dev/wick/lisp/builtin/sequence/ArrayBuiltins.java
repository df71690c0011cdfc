package dev.wick.lisp.builtin.sequence;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;

/** Makes vectors and records, and reads and writes the elements of every kind of array. */
final class ArrayBuiltins {
  private static final int MOST_RECORD_SLOTS = 4095;

  private ArrayBuiltins() {}

  @Builtin(name = "vector", doc = "Return a new vector of OBJECTS.")
  static LispVector vector(Object... objects) {
    return new LispVector(objects.clone());
  }

  @Builtin(name = "make-vector", doc = "Return a vector that holds ELEMENT, LENGTH times over.")
  static LispVector makeVector(@Natural long length, Object element) {
    return new LispVector(filled(length, element));
  }

  @Builtin(
      name = "record",
      doc = "Return a new record whose first slot is TYPE and whose others are SLOTS.")
  static LispRecord record(Object type, Object... slots) {
    LispRecord record = makeRecord(type, slots.length, NIL);
    System.arraycopy(slots, 0, record.items(), 1, slots.length);
    return record;
  }

  @Builtin(
      name = "make-record",
      doc = "Return a record of TYPE with COUNT more slots, each holding VALUE.")
  static LispRecord makeRecord(Object type, @Natural long count, Object value) {
    if (count >= MOST_RECORD_SLOTS) {
      throw Errors.error(
          "Attempt to allocate a record of " + (count + 1) + " slots; max is " + MOST_RECORD_SLOTS);
    }
    Object[] slots = filled(count + 1, value);
    slots[0] = type;
    return new LispRecord(slots);
  }

  @Builtin(
      name = "record--tagged-p",
      doc = "Return t if OBJECT is a record whose first slot is the symbol TAG.")
  static boolean isTagged(Object object, Object tag) {
    return object instanceof LispRecord record && record.get(0) == tag;
  }

  private static Object[] filled(long length, Object element) {
    Object[] items = new Object[Limits.vectorLength(length)];
    Arrays.fill(items, element);
    return items;
  }

  @Builtin(
      name = "aref",
      doc = "Return the element of ARRAY at INDEX, counting from 0. ARRAY may be a record.")
  static Object aref(Object array, long index) {
    if (array instanceof Slots slots) {
      return slots.get(within(array, index, slots.length()));
    }
    if (array instanceof LispString string) {
      return (long) string.get(within(array, index, string.length()));
    }
    if (array instanceof BoolVector vector) {
      return Symbol.of(vector.bits().get(within(array, index, vector.length())));
    }
    if (array instanceof CharTable table) {
      return table.get(Conversions.toChar(index));
    }
    throw Errors.wrongType("arrayp", array);
  }

  @Builtin(
      name = "aset",
      doc = "Store VALUE in ARRAY at INDEX, and return VALUE. ARRAY may be a record.")
  static Object aset(Object array, long index, Object value) {
    if (array instanceof Slots slots) {
      slots.set(within(array, index, slots.length()), value);
    } else if (array instanceof LispString string) {
      setCharacter(string, within(array, index, string.length()), Conversions.toChar(value));
    } else if (array instanceof BoolVector vector) {
      vector.bits().set(within(array, index, vector.length()), value != NIL);
    } else if (array instanceof CharTable table) {
      table.set(Conversions.toChar(index), value);
    } else {
      throw Errors.wrongType("arrayp", array);
    }
    return value;
  }

  private static void setCharacter(LispString string, int index, int character) {
    if (character > 0xFF && !string.isMultibyte() && !string.isAscii()) {
      throw Errors.outOfRange(string, character);
    }
    string.set(index, character);
  }

  private static int within(Object array, long index, int length) {
    if (index < 0 || index >= length) {
      throw Errors.outOfRange(array, index);
    }
    return (int) index;
  }

  @Builtin(name = "fillarray", doc = "Store VALUE in every element of ARRAY, and return ARRAY.")
  static Object fillarray(Object array, Object value) {
    if (array instanceof LispVector vector) {
      Arrays.fill(vector.items(), value);
    } else if (array instanceof LispString string) {
      fillString(string, Conversions.toChar(value));
    } else if (array instanceof BoolVector vector) {
      vector.bits().set(0, vector.length(), value != NIL);
    } else if (array instanceof CharTable table) {
      table.setRange(0, Chars.MAX, value);
      table.setDefaultValue(value);
    } else {
      throw Errors.wrongType("arrayp", array);
    }
    return array;
  }

  private static void fillString(LispString string, int character) {
    if (string.isMultibyte()
        && string.byteLength() != (long) string.length() * Chars.byteLength(character)) {
      throw Errors.error("Attempt to change byte length of a string");
    }
    for (int i = 0; i < string.length(); i++) {
      string.set(i, string.isMultibyte() ? character : character & 0xFF);
    }
  }
}
