package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import org.jspecify.annotations.Nullable;

/** Reads and changes property lists, comparing keys with {@code eq}. */
public final class Plists {
  private Plists() {}

  /** Returns the value of {@code key}, or nil if it is absent or the list is malformed. */
  public static Object get(Object plist, Object key) {
    Cons place = find(plist, key);
    return place == null ? NIL : place.car;
  }

  /** Returns the pair whose car is the value of {@code key}, or null if there is none. */
  public static @Nullable Cons find(Object plist, Object key) {
    // Most lists that redisplay asks about are empty, and need no check for cycles.
    if (plist == NIL) {
      return null;
    }
    Object tail = plist;
    CycleCheck cycle = new CycleCheck(plist);
    while (tail instanceof Cons name && name.cdr instanceof Cons value) {
      if (Equality.eq(name.car, key)) {
        return value;
      }
      tail = cycle.next(value);
    }
    return null;
  }

  /** Returns the same keys and values, last key first. */
  public static Object reversed(Object plist) {
    Object result = NIL;
    Object tail = plist;
    while (tail instanceof Cons name && name.cdr instanceof Cons value) {
      result = new Cons(name.car, new Cons(value.car, result));
      tail = value.cdr;
    }
    return result;
  }

  /** Sets {@code key} in place, adding it at the end if it is new, and returns the list. */
  public static Object put(Object plist, Object key, Object value) {
    Cons last = null;
    Object tail = plist;
    CycleCheck cycle = new CycleCheck(plist);
    while (tail instanceof Cons name && name.cdr instanceof Cons place) {
      if (Equality.eq(name.car, key)) {
        place.car = value;
        return plist;
      }
      last = place;
      tail = cycle.next(place);
    }
    if (tail != NIL) {
      throw Errors.wrongType("plistp", plist);
    }
    Object added = Lists.of(key, value);
    if (last == null) {
      return added;
    }
    last.cdr = added;
    return plist;
  }
}
