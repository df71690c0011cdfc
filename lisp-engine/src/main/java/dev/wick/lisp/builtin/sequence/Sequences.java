package dev.wick.lisp.builtin.sequence;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;

/** Turns any sequence into its elements, and elements back into a sequence. */
public final class Sequences {
  private Sequences() {}

  /** Returns the elements of a list, vector, string or bool-vector, in a new array. */
  static Object[] toArray(Object sequence) {
    if (Lists.isList(sequence)) {
      return Lists.toArray(sequence);
    }
    if (sequence instanceof LispVector vector) {
      return vector.items().clone();
    }
    if (!(sequence instanceof LispString || sequence instanceof BoolVector)) {
      throw Errors.wrongType("sequencep", sequence);
    }
    Object[] items = new Object[Limits.vectorLength(SequenceBuiltins.length(sequence))];
    for (int i = 0; i < items.length; i++) {
      items[i] = ArrayBuiltins.aref(sequence, i);
    }
    return items;
  }

  /** Joins strings, and lists and vectors of characters, into a new string. */
  public static LispString concat(Object... sequences) {
    LispString quick = LispString.joinIfSimple(sequences);
    if (quick != null) {
      return quick;
    }
    LispStringBuilder joined = new LispStringBuilder();
    for (Object sequence : sequences) {
      if (sequence instanceof LispString string) {
        joined.append(string);
      } else if (sequence instanceof BoolVector bits && bits.length() > 0) {
        throw Errors.wrongType("integerp", ArrayBuiltins.aref(bits, 0));
      } else {
        for (Object character : toArray(sequence)) {
          joined.append(Conversions.toChar(character));
        }
      }
    }
    return joined.build();
  }

  /** Makes an array of the same type as {@code model} out of some of its elements. */
  static Object arrayLike(Object model, Object[] items) {
    if (model instanceof LispString string) {
      return stringLike(string, items);
    }
    return model instanceof BoolVector
        ? BoolVectorBuiltins.boolVector(items)
        : new LispVector(items);
  }

  private static LispString stringLike(LispString model, Object[] codes) {
    LispStringBuilder string = new LispStringBuilder();
    for (Object code : codes) {
      int character = Conversions.toChar(code);
      string.append(model.isMultibyte() ? character : Chars.fromByte(character));
    }
    return (model.isMultibyte() ? string.makeMultibyte() : string).build();
  }
}
