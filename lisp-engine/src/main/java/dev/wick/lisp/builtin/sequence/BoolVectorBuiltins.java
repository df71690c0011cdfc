package dev.wick.lisp.builtin.sequence;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Makes bool-vectors and combines them as sets. */
final class BoolVectorBuiltins {
  private BoolVectorBuiltins() {}

  @Builtin(
      name = "make-bool-vector",
      doc = "Return a bool-vector of LENGTH elements, all t if VALUE is non-nil, else nil.")
  static BoolVector makeBoolVector(@Natural long length, boolean value) {
    int size = Limits.sequenceLength(length);
    BitSet bits = new BitSet(size);
    bits.set(0, size, value);
    return new BoolVector(size, bits);
  }

  @Builtin(
      name = "bool-vector",
      doc = "Return a bool-vector that has t for each of OBJECTS that is non-nil.")
  static BoolVector boolVector(Object... objects) {
    BitSet bits = new BitSet(objects.length);
    for (int i = 0; i < objects.length; i++) {
      bits.set(i, objects[i] != NIL);
    }
    return new BoolVector(objects.length, bits);
  }

  @Builtin(
      name = "bool-vector-union",
      doc =
          """
          Return the bool-vector that is t wherever A or B is.
          With TARGET, store it there, and return nil if that changed nothing.""")
  static Object union(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet result = bitsToCombine(a, b, target);
    result.or(b.bits());
    return deliver(result, a.length(), target);
  }

  @Builtin(
      name = "bool-vector-intersection",
      doc =
          """
          Return the bool-vector that is t wherever both A and B are.
          With TARGET, store it there, and return nil if that changed nothing.""")
  static Object intersection(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet result = bitsToCombine(a, b, target);
    result.and(b.bits());
    return deliver(result, a.length(), target);
  }

  @Builtin(
      name = "bool-vector-exclusive-or",
      doc =
          """
          Return the bool-vector that is t wherever A and B differ.
          With TARGET, store it there, and return nil if that changed nothing.""")
  static Object exclusiveOr(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet result = bitsToCombine(a, b, target);
    result.xor(b.bits());
    return deliver(result, a.length(), target);
  }

  @Builtin(
      name = "bool-vector-set-difference",
      doc =
          """
          Return the bool-vector that is t wherever A is and B is not.
          With TARGET, store it there, and return nil if that changed nothing.""")
  static Object setDifference(BoolVector a, BoolVector b, @Opt @Nullable BoolVector target) {
    BitSet result = bitsToCombine(a, b, target);
    result.andNot(b.bits());
    return deliver(result, a.length(), target);
  }

  @Builtin(name = "bool-vector-subsetp", doc = "Tell whether B is t wherever A is.")
  static boolean subsetp(BoolVector a, BoolVector b) {
    BitSet outside = bitsToCombine(a, b, b);
    outside.andNot(b.bits());
    return outside.isEmpty();
  }

  @Builtin(
      name = "bool-vector-not",
      doc = "Return the opposite of the bool-vector A, stored in TARGET if that is given.")
  static Object not(BoolVector a, @Opt @Nullable BoolVector target) {
    BoolVector result = target == null ? makeBoolVector(a.length(), false) : target;
    BitSet bits = bitsToCombine(a, result, null);
    bits.flip(0, a.length());
    deliver(bits, a.length(), result);
    return result;
  }

  @Builtin(
      name = "bool-vector-count-population",
      doc = "Return how many elements of the bool-vector A are t.")
  static long countPopulation(BoolVector a) {
    return a.bits().cardinality();
  }

  @Builtin(
      name = "bool-vector-count-consecutive",
      doc = "Return how many elements of A in a row, from index START, match VALUE.")
  static long countConsecutive(BoolVector a, boolean value, @Natural long start) {
    if (start > a.length()) {
      throw Errors.outOfRange(a, start);
    }
    int end = value ? a.bits().nextClearBit((int) start) : a.bits().nextSetBit((int) start);
    return (end < 0 ? a.length() : end) - start;
  }

  /** Returns a copy of the bits of {@code a}, once all the lengths are known to agree. */
  private static BitSet bitsToCombine(BoolVector a, BoolVector b, @Nullable BoolVector target) {
    if (target == null && a.length() != b.length()) {
      throw new LispError("wrong-length-argument", a.length(), b.length());
    }
    if (target != null && (a.length() != b.length() || a.length() != target.length())) {
      throw new LispError("wrong-length-argument", a.length(), b.length(), target.length());
    }
    return (BitSet) a.bits().clone();
  }

  private static Object deliver(BitSet result, int length, @Nullable BoolVector target) {
    if (target == null) {
      return new BoolVector(length, result);
    }
    if (target.bits().equals(result)) {
      return NIL;
    }
    target.bits().clear();
    target.bits().or(result);
    return target;
  }
}
