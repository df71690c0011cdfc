package dev.wick.lisp.builtin.sequence;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.builtin.data.TypeBuiltins;
import dev.wick.lisp.builtin.list.ListBuiltins;
import dev.wick.lisp.builtin.list.SetBuiltins;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Measures, copies, joins and reorders lists and arrays alike. */
public final class SequenceBuiltins {
  /** Below this bound, comparing a list's length needs no check for a loop. */
  private static final int SHORT_LIST = 0xFFFF;

  private SequenceBuiltins() {}

  @Builtin(
      name = "length",
      doc = "Return how many elements SEQUENCE has. A dotted or circular list is an error.")
  public static long length(Object sequence) {
    if (sequence instanceof LispString string) {
      return string.length();
    }
    if (Lists.isList(sequence)) {
      return Lists.length(sequence);
    }
    if (sequence instanceof Slots slots) {
      return slots.length();
    }
    if (sequence instanceof BoolVector vector) {
      return vector.length();
    }
    if (sequence instanceof CharTable) {
      return Chars.MAX;
    }
    throw Errors.wrongType("sequencep", sequence);
  }

  @Builtin(
      name = "length=",
      doc = "Tell whether SEQUENCE has exactly LENGTH elements, counting no more than needed.")
  static boolean lengthEquals(Object sequence, long length) {
    return length >= 0 && lengthUpTo(sequence, length + 1) == length;
  }

  @Builtin(
      name = "length<",
      doc = "Tell whether SEQUENCE has under LENGTH elements, counting no more than needed.")
  static boolean lengthBelow(Object sequence, long length) {
    return lengthUpTo(sequence, length) < length;
  }

  @Builtin(
      name = "length>",
      doc = "Tell whether SEQUENCE has over LENGTH elements, counting no more than needed.")
  static boolean lengthAbove(Object sequence, long length) {
    return lengthUpTo(sequence, length + 1) > length;
  }

  private static long lengthUpTo(Object sequence, long enough) {
    if (!(sequence instanceof Cons)) {
      return length(sequence);
    }
    CycleCheck cycle = new CycleCheck(sequence);
    long count = 0;
    for (Object tail = sequence; count < enough && tail instanceof Cons cons; count++) {
      tail = enough < SHORT_LIST ? cons.cdr : cycle.next(cons);
    }
    return count;
  }

  @Builtin(
      name = "elt",
      doc =
          """
          Return the element of SEQUENCE at INDEX, counting from 0.
          Past the end of a list that is nil; past the end of an array it is an error.""")
  static Object elt(Object sequence, Object index) {
    if (Lists.isList(sequence)) {
      return ListBuiltins.nth(index, sequence);
    }
    if (!TypeBuiltins.arrayp(sequence)) {
      throw Errors.wrongType("sequencep", sequence);
    }
    return ArrayBuiltins.aref(sequence, Conversions.toLong(index));
  }

  @Builtin(
      name = "copy-sequence",
      doc = "Return a new sequence or record that holds the same elements as SEQUENCE.")
  static Object copySequence(Object sequence) {
    if (Lists.isList(sequence)) {
      return Lists.of(Lists.toArray(sequence));
    }
    if (sequence instanceof LispString string) {
      return string.substring(0, string.length()).reversePropertyOrder();
    }
    if (sequence instanceof LispRecord record) {
      return new LispRecord(record.items().clone());
    }
    if (sequence instanceof BoolVector vector) {
      return new BoolVector(vector.length(), (BitSet) vector.bits().clone());
    }
    return sequence instanceof CharTable table
        ? table.copy()
        : new LispVector(Sequences.toArray(sequence));
  }

  @Builtin(
      name = "append",
      doc =
          """
          Return a list of the elements of all SEQUENCES in turn.
          The last one is not copied: it becomes the tail, whatever its type.""")
  static Object append(Object... sequences) {
    if (sequences.length == 0) {
      return NIL;
    }
    ListBuilder joined = new ListBuilder();
    for (int i = 0; i < sequences.length - 1; i++) {
      for (Object item : Sequences.toArray(sequences[i])) {
        joined.add(item);
      }
    }
    return joined.buildOnto(sequences[sequences.length - 1]);
  }

  @Builtin(name = "vconcat", doc = "Return a new vector of the elements of all SEQUENCES in turn.")
  static LispVector vconcat(Object... sequences) {
    List<Object> joined = new ArrayList<>();
    for (Object sequence : sequences) {
      joined.addAll(Arrays.asList(Sequences.toArray(sequence)));
    }
    return new LispVector(joined.toArray());
  }

  @Builtin(
      name = "concat",
      doc =
          """
          Return a new string of the characters of all SEQUENCES in turn.
          Each is a string, whose properties are kept, or a list or vector of characters.""")
  static LispString concat(Object... sequences) {
    return Sequences.concat(sequences).reversePropertyOrder();
  }

  @Builtin(
      name = "reverse",
      doc = "Return a new sequence with the elements of SEQUENCE from last to first.")
  static Object reverse(Object sequence) {
    if (!Lists.isList(sequence)) {
      return Sequences.arrayLike(sequence, reverseInPlace(Sequences.toArray(sequence)));
    }
    Object reversed = NIL;
    CycleCheck cycle = new CycleCheck(sequence);
    Object tail = sequence;
    while (tail instanceof Cons cons) {
      reversed = new Cons(cons.car, reversed);
      tail = cycle.next(cons);
    }
    Lists.requireEnd(tail, tail);
    return reversed;
  }

  @Builtin(
      name = "nreverse",
      doc =
          """
          Reverse SEQUENCE by reusing its storage, and return the result.
          A string is copied instead.""")
  static Object nreverse(Object sequence) {
    if (Lists.isList(sequence)) {
      return relinkBackwards(sequence);
    }
    if (sequence instanceof LispString) {
      return reverse(sequence);
    }
    if (sequence instanceof LispVector vector) {
      reverseInPlace(vector.items());
    } else if (sequence instanceof BoolVector vector) {
      BitSet reversed = ((BoolVector) reverse(vector)).bits();
      vector.bits().clear();
      vector.bits().or(reversed);
    } else {
      throw Errors.wrongType("arrayp", sequence);
    }
    return sequence;
  }

  private static Object relinkBackwards(Object list) {
    Object reversed = NIL;
    Object tail = list;
    while (tail instanceof Cons cons) {
      tail = cons.cdr;
      // Reversing links as it goes, a walk into a loop always comes back to the first pair.
      if (tail == list) {
        throw new LispError("circular-list", list);
      }
      cons.cdr = reversed;
      reversed = cons;
    }
    Lists.requireEnd(tail, list);
    return reversed;
  }

  private static Object[] reverseInPlace(Object[] items) {
    for (int low = 0, high = items.length - 1; low < high; low++, high--) {
      Object item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
    return items;
  }

  @Builtin(
      name = "delete",
      doc =
          """
          Return SEQUENCE without the elements `equal' to ELEMENT.
          A list is changed in place, so use the result. An array is left as it is.""")
  static Object delete(Object element, Object sequence) {
    if (!(sequence instanceof LispVector || sequence instanceof LispString)) {
      return SetBuiltins.unlink(element, sequence, HashTest.Standard.EQUAL);
    }
    Object[] items = Sequences.toArray(sequence);
    int kept = 0;
    for (Object item : items) {
      if (!Equality.equal(element, item)) {
        items[kept++] = item;
      }
    }
    return kept == items.length
        ? sequence
        : Sequences.arrayLike(sequence, Arrays.copyOf(items, kept));
  }

  @Builtin(
      name = "remove",
      doc = "Return SEQUENCE without the elements `equal' to ELEMENT, leaving it unchanged.")
  static Object remove(Object element, Object sequence) {
    return delete(element, sequence instanceof Cons ? copySequence(sequence) : sequence);
  }
}
