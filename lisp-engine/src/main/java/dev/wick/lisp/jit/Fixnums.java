package dev.wick.lisp.jit;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic that compiled code does on unboxed fixnums.
 *
 * <p>A number travels as a {@code long} and a box. The long is {@link #NONE} if the value is no
 * fixnum, and then the box holds it. The box of a fixnum may be null. An operation answers {@code
 * NONE} for whatever it leaves to the built-in: other types, overflow and errors.
 */
final class Fixnums {
  /** Adding a fixnum to this, or adding it to itself, gives no fixnum. So sums need one check. */
  static final long NONE = Long.MIN_VALUE / 3 * 2;

  private Fixnums() {}

  static long unbox(Object value) {
    return value instanceof Long fixnum ? fixnum : NONE;
  }

  static Object box(long fixnum, @Nullable Object box) {
    return box != null ? box : (Object) fixnum;
  }

  static boolean both(long left, long right) {
    return left != NONE && right != NONE;
  }

  private static long checked(long result) {
    return result << 2 >> 2 == result ? result : NONE;
  }

  static long add(long left, long right) {
    return checked(left + right);
  }

  static long subtract(long left, long right) {
    return left != NONE ? checked(left - right) : NONE;
  }

  static long multiply(long left, long right) {
    long product = left * right;
    return both(left, right) && Math.multiplyHigh(left, right) == product >> 63
        ? checked(product)
        : NONE;
  }

  static long divide(long left, long right) {
    return both(left, right) && right != 0 ? checked(left / right) : NONE;
  }

  static long remainder(long left, long right) {
    return both(left, right) && right != 0 ? left % right : NONE;
  }

  static long modulo(long left, long right) {
    return both(left, right) && right != 0 ? Math.floorMod(left, right) : NONE;
  }

  static long maximum(long left, long right) {
    return both(left, right) ? Math.max(left, right) : NONE;
  }

  static long minimum(long left, long right) {
    return Math.min(left, right);
  }

  static long and(long left, long right) {
    return both(left, right) ? left & right : NONE;
  }

  static long or(long left, long right) {
    return both(left, right) ? left | right : NONE;
  }

  static long xor(long left, long right) {
    return both(left, right) ? left ^ right : NONE;
  }

  static long shift(long value, long count) {
    if (!both(value, count) || Math.abs(count) >= Long.SIZE) {
      return NONE;
    }
    if (count <= 0) {
      return value >> -count;
    }
    return value << count >> count == value ? checked(value << count) : NONE;
  }

  static long increment(long value) {
    return checked(value + 1);
  }

  static long decrement(long value) {
    return checked(value - 1);
  }

  /** Returns what {@code aref} does, or null for whatever it leaves to the built-in. */
  static @Nullable Object element(Object array, long index) {
    if (array instanceof Slots slots) {
      Object[] items = slots.items();
      return index >= 0 && index < items.length ? items[(int) index] : null;
    }
    if (array instanceof LispString string && index >= 0 && index < string.length()) {
      return (long) string.get((int) index);
    }
    return array instanceof BoolVector vector && index >= 0 && index < vector.length()
        ? Symbol.of(vector.bits().get((int) index))
        : null;
  }

  /** Does what {@code aset} does, or returns null as {@link #element} does. */
  static @Nullable Object setElement(Object array, long index, Object value) {
    if (array instanceof Slots slots) {
      Object[] items = slots.items();
      if (index >= 0 && index < items.length) {
        items[(int) index] = value;
        return value;
      }
    } else if (array instanceof BoolVector vector && index >= 0 && index < vector.length()) {
      vector.bits().set((int) index, value != Symbol.NIL);
      return value;
    }
    return null;
  }

  static boolean equal(long left, long right) {
    return left == right;
  }

  static boolean less(long left, long right) {
    return left < right;
  }

  static boolean lessOrEqual(long left, long right) {
    return left <= right;
  }

  static boolean greater(long left, long right) {
    return left > right;
  }

  static boolean greaterOrEqual(long left, long right) {
    return left >= right;
  }
}
