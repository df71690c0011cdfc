package dev.wick.editor.buffer;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;

/** Derives property lists. Runs share their lists, so none is changed in place. */
final class PropertyLists {
  private PropertyLists() {}

  /** The list with the property set, in front if it is new. It is the same list if it had that. */
  static Object with(Object plist, Object property, Object value) {
    Cons place = Plists.find(plist, property);
    if (place == null) {
      return new Cons(property, new Cons(value, plist));
    }
    return Equality.eq(place.car, value)
        ? plist
        : Plists.put(Lists.of(Lists.toArray(plist)), property, value);
  }

  /** The list without the property. It is the same list if it lacked it. */
  static Object without(Object plist, Object property) {
    if (Plists.find(plist, property) == null) {
      return plist;
    }
    ListBuilder kept = new ListBuilder();
    Object[] items = Lists.toArray(plist);
    for (int i = 0; i + 1 < items.length; i += 2) {
      if (!Equality.eq(items[i], property)) {
        kept.add(items[i]);
        kept.add(items[i + 1]);
      }
    }
    return kept.build();
  }

  /** The list together with those of {@code defaults} that it lacks. */
  static Object withDefaults(Object plist, Object defaults) {
    Object merged = plist;
    Object tail = defaults;
    while (tail instanceof Cons name && name.cdr instanceof Cons value) {
      if (Plists.find(merged, name.car) == null) {
        merged = with(merged, name.car, value.car);
      }
      tail = value.cdr;
    }
    return merged;
  }
}
