package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.List;

/** Builds and reads Lisp lists. A walk signals on a dotted or circular list, as Lisp's would. */
public final class Lists {
  private Lists() {}

  public static Object of(Object... items) {
    return prepend(items, 0, NIL);
  }

  public static Object from(List<?> items) {
    return prepend(items.toArray(), 0, NIL);
  }

  /** Returns {@code items}, from index {@code start} on, in front of {@code tail}. */
  public static Object prepend(Object[] items, int start, Object tail) {
    Object list = tail;
    for (int i = items.length - 1; i >= start; i--) {
      list = new Cons(items[i], list);
    }
    return list;
  }

  public static boolean isList(Object value) {
    return value instanceof Cons || value == NIL;
  }

  /**
   * Tells whether {@code value} is a list whose first element is the symbol called {@code name}.
   */
  public static boolean startsWith(Object value, String name) {
    return value instanceof Cons cons && Symbol.is(cons.car, name);
  }

  public static Object car(Object list) {
    return list instanceof Cons cons ? cons.car : requireNil(list);
  }

  public static Object cdr(Object list) {
    return list instanceof Cons cons ? cons.cdr : requireNil(list);
  }

  private static Object requireNil(Object end) {
    if (end != NIL) {
      throw Errors.wrongType("listp", end);
    }
    return NIL;
  }

  /** Returns the element at a small {@code index}, or nil past the end. */
  public static Object nth(int index, Object list) {
    Object tail = list;
    for (int i = 0; i < index; i++) {
      tail = cdr(tail);
    }
    return car(tail);
  }

  public static int length(Object list) {
    int length = 0;
    Object tail = list;
    CycleCheck cycle = new CycleCheck(list);
    while (tail instanceof Cons cons) {
      length++;
      tail = cycle.next(cons);
    }
    requireNil(tail);
    return length;
  }

  public static Object[] toArray(Object list) {
    Object[] items = new Object[length(list)];
    Object tail = list;
    for (int i = 0; tail instanceof Cons cons; i++) {
      items[i] = cons.car;
      tail = cons.cdr;
    }
    return items;
  }

  /** Returns the tail of {@code list} that starts with something {@code eq} to item, or nil. */
  public static Object memq(Object item, Object list) {
    Object tail = list;
    CycleCheck cycle = new CycleCheck(list);
    while (tail instanceof Cons cons) {
      if (Equality.eq(item, cons.car)) {
        return cons;
      }
      tail = cycle.next(cons);
    }
    return requireEnd(tail, list);
  }

  /** Returns the first pair of {@code alist} whose car is {@code eq} to key, or nil. */
  public static Object assq(Object key, Object alist) {
    Object tail = alist;
    CycleCheck cycle = new CycleCheck(alist);
    while (tail instanceof Cons cons) {
      if (cons.car instanceof Cons entry && Equality.eq(key, entry.car)) {
        return entry;
      }
      tail = cycle.next(cons);
    }
    return requireEnd(tail, alist);
  }

  /** Returns nil if {@code end}, where a search through {@code list} stopped, is a proper end. */
  public static Object requireEnd(Object end, Object list) {
    if (end != NIL) {
      throw Errors.wrongType("listp", list);
    }
    return NIL;
  }
}
