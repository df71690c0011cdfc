package dev.wick.lisp.value;

/** Lisp's three kinds of sameness, with hashes that agree with them. */
public final class Equality {
  private static final int HASH_DEPTH = 3;
  private static final int HASH_BREADTH = 7;

  private Equality() {}

  public static boolean eq(Object first, Object second) {
    return first == second
        || (first instanceof Long a && second instanceof Long b && a.longValue() == b.longValue());
  }

  public static boolean eql(Object first, Object second) {
    if (first instanceof Double a && second instanceof Double b) {
      return Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(b);
    }
    return first == second || (first instanceof Number && first.equals(second));
  }

  public static boolean equal(Object first, Object second) {
    if (first == second) {
      return true;
    }
    if (first.getClass() != second.getClass() || first instanceof Symbol) {
      return false;
    }
    if (first instanceof LispString string) {
      return string.sameText((LispString) second);
    }
    return first instanceof Number
        ? eql(first, second)
        : Comparison.ofText().same(first, second, 0);
  }

  /** As {@link #equal}, but strings must also have the same text properties. */
  public static boolean equalWithProperties(Object first, Object second) {
    return Comparison.ofTextAndProperties().same(first, second, 0);
  }

  /** Returns a hash that agrees with both {@link #eq} and {@link #eql}. */
  public static int eqlHash(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol.name().hashCode();
    }
    return value instanceof Number ? value.hashCode() : System.identityHashCode(value);
  }

  public static int equalHash(Object value) {
    return equalHash(value, HASH_DEPTH);
  }

  private static int equalHash(Object value, int depth) {
    if (value instanceof LispString string) {
      return string.textHash();
    }
    if (value instanceof Cons) {
      return depth == 0 ? 0 : listHash(value, depth - 1);
    }
    if (value instanceof Slots slots) {
      int hash = slots.length();
      for (int i = 0; depth > 0 && i < Math.min(slots.length(), HASH_BREADTH); i++) {
        hash = 31 * hash + equalHash(slots.get(i), depth - 1);
      }
      return hash;
    }
    if (value instanceof BoolVector vector) {
      return vector.bits().hashCode();
    }
    if (value instanceof Composite composite) {
      return depth == 0 ? 0 : equalHash(composite.contents(), depth - 1);
    }
    return eqlHash(value instanceof CharTable table ? table.subtype() : value);
  }

  private static int listHash(Object list, int depth) {
    int hash = 1;
    Object tail = list;
    for (int i = 0; i < HASH_BREADTH && tail instanceof Cons cons; i++) {
      hash = 8191 * hash + equalHash(cons.car, depth);
      tail = cons.cdr;
    }
    return 8191 * hash + equalHash(tail, depth);
  }
}
