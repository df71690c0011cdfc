package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** One comparison of two values by their contents, which may include the values themselves. */
final class Comparison {
  /** Most values are shallower than this, and so pay nothing for the search for cycles. */
  private static final int DEPTH_OF_SUSPICION = 10;

  private final boolean countsProperties;
  private @Nullable IdentityHashMap<Object, Object> partners;

  private Comparison(boolean countsProperties) {
    this.countsProperties = countsProperties;
  }

  static Comparison ofText() {
    return new Comparison(false);
  }

  static Comparison ofTextAndProperties() {
    return new Comparison(true);
  }

  boolean same(Object first, Object second, int depth) {
    if (first == second) {
      return true;
    }
    if (first.getClass() != second.getClass() || first instanceof Symbol) {
      return false;
    }
    if (first instanceof LispString a && second instanceof LispString b) {
      return a.sameText(b) && (!countsProperties || a.properties().sameAs(b.properties()));
    }
    if (first instanceof Number) {
      return Equality.eql(first, second);
    }
    if (depth > Limits.MAX_NESTING) {
      throw Errors.error("Stack overflow in equal");
    }
    return (depth > DEPTH_OF_SUSPICION && metBefore(first, second))
        || sameContents(first, second, depth + 1);
  }

  /** A pair that comes up again has shown no difference, or the comparison would be over. */
  private boolean metBefore(Object first, Object second) {
    if (partners == null) {
      partners = new IdentityHashMap<>();
    }
    Object known = partners.getOrDefault(first, NIL);
    if (Lists.memq(second, known) != NIL) {
      return true;
    }
    partners.put(first, new Cons(second, known));
    return false;
  }

  private boolean sameContents(Object first, Object second, int depth) {
    if (first instanceof Cons) {
      return sameLists(first, second, depth);
    }
    if (first instanceof Slots slots) {
      return sameItems(slots.items(), ((Slots) second).items(), depth);
    }
    if (first instanceof BoolVector a && second instanceof BoolVector b) {
      return a.length() == b.length() && a.bits().equals(b.bits());
    }
    if (first instanceof CharTable a && second instanceof CharTable b) {
      return same(contents(a), contents(b), depth);
    }
    return first instanceof Composite a
        && same(a.contents(), ((Composite) second).contents(), depth);
  }

  private boolean sameLists(Object first, Object second, int depth) {
    Object left = first;
    Object right = second;
    CycleCheck cycle = new CycleCheck(first);
    while (left != right && left instanceof Cons a && right instanceof Cons b) {
      if (!same(a.car, b.car, depth)) {
        return false;
      }
      left = cycle.next(a);
      right = b.cdr;
    }
    return same(left, right, depth);
  }

  private boolean sameItems(Object[] first, Object[] second, int depth) {
    if (first.length != second.length) {
      return false;
    }
    for (int i = 0; i < first.length; i++) {
      if (!same(first[i], second[i], depth)) {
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
}
