package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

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
    return equal(first, second, 0);
  }

  /** As {@link #equal}, but strings must also have the same text properties. */
  public static boolean equalWithProperties(Object first, Object second) {
    return equal(first, second) && sameStringProperties(first, second);
  }

  /** Compares the properties of the strings inside two values that are known to be equal. */
  private static boolean sameStringProperties(Object first, Object second) {
    Object left = first;
    Object right = second;
    while (left != right && left instanceof Cons a && right instanceof Cons b) {
      if (!sameStringProperties(a.car, b.car)) {
        return false;
      }
      left = a.cdr;
      right = b.cdr;
    }
    if (left != right && left instanceof Slots a && right instanceof Slots b) {
      return sameStringProperties(Lists.of(a.items()), Lists.of(b.items()));
    }
    return !(left instanceof LispString a && right instanceof LispString b)
        || a.properties().sameAs(b.properties());
  }

  private static boolean equal(Object first, Object second, int depth) {
    if (first == second) {
      return true;
    }
    if (first.getClass() != second.getClass() || first instanceof Symbol) {
      return false;
    }
    if (first instanceof LispString string) {
      return string.sameText((LispString) second);
    }
    if (first instanceof Number) {
      return eql(first, second);
    }
    if (depth > Limits.MAX_NESTING) {
      throw Errors.error("Stack overflow in equal");
    }
    return equalContainers(first, second, depth + 1);
  }

  private static boolean equalContainers(Object first, Object second, int depth) {
    if (first instanceof Cons) {
      return equalLists(first, second, depth);
    }
    if (first instanceof Slots slots) {
      return equalItems(slots.items(), ((Slots) second).items(), depth);
    }
    if (first instanceof BoolVector a && second instanceof BoolVector b) {
      return a.length() == b.length() && a.bits().equals(b.bits());
    }
    if (first instanceof CharTable a && second instanceof CharTable b) {
      return equal(contents(a), contents(b), depth);
    }
    return first instanceof Composite a
        && equal(a.contents(), ((Composite) second).contents(), depth);
  }

  private static boolean equalLists(Object first, Object second, int depth) {
    Object left = first;
    Object right = second;
    CycleCheck cycle = new CycleCheck(first);
    while (left != right && left instanceof Cons a && right instanceof Cons b) {
      if (!equal(a.car, b.car, depth)) {
        return false;
      }
      left = cycle.next(a);
      right = b.cdr;
    }
    return equal(left, right, depth);
  }

  private static boolean equalItems(Object[] first, Object[] second, int depth) {
    if (first.length != second.length) {
      return false;
    }
    for (int i = 0; i < first.length; i++) {
      if (!equal(first[i], second[i], depth)) {
        return false;
      }
    }
    return true;
  }

  private static Object contents(CharTable table) {
    ListBuilder entries = new ListBuilder();
    for (CharTable.Range range : table.ranges()) {
      entries.add(new Cons((long) range.first(), range.value()));
    }
    CharTable parent = table.parent();
    return Lists.of(
        table.subtype(),
        table.defaultValue(),
        parent == null ? NIL : parent,
        new LispVector(table.extraSlots()),
        entries.build());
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
