package dev.wick.keymaps;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds the binding of a key sequence in a keymap.
 *
 * <p>A missing binding (null) differs from a binding to nil, which hides the parent's binding and
 * the default one. Where several parts of a keymap make one event a prefix, their maps are merged.
 */
final class Lookup {
  /** Whether the binding of the event {@code t} stands in for a missing one. */
  enum Defaults {
    USE,
    IGNORE
  }

  private final Interpreter lisp;
  private final Defaults defaults;

  Lookup(Interpreter lisp, Defaults defaults) {
    this.lisp = lisp;
    this.defaults = defaults;
  }

  /** Returns the binding, or the number of events that made a complete key if more follow. */
  Object sequence(Cons keymap, Object[] events) {
    Object binding = keymap;
    for (int i = 0; i < events.length; i++) {
      Cons prefix = Keymaps.find(lisp, binding);
      if (prefix == null) {
        return (long) i;
      }
      Object found = event(prefix, Events.canonical(lisp, events[i]));
      binding = found == null ? Symbol.NIL : found;
    }
    return binding;
  }

  private @Nullable Object event(Cons keymap, Object event) {
    if (!Events.hasMeta(event)) {
      return search(keymap, event, defaults);
    }
    Object escape = search(keymap, lisp.value("meta-prefix-char"), defaults);
    Cons metaMap = escape == null ? null : Keymaps.find(lisp, escape);
    if (metaMap != null) {
      return search(metaMap, Events.withoutMeta(event), defaults);
    }
    return defaults == Defaults.USE ? search(keymap, Symbol.T, Defaults.IGNORE) : null;
  }

  private @Nullable Object search(Cons keymap, Object event, Defaults fallback) {
    Object found = null;
    for (Cons level = keymap; level != null; level = Keymaps.parent(lisp, level)) {
      Object own = own(level, event, fallback);
      if (found == null) {
        found = own;
      } else if (own != null && Keymaps.isKeymap(own)) {
        found = new Cons(keymap.car, new Cons(found, Keymaps.require(lisp, own)));
      } else if (own != null) {
        break;
      }
      if (found != null && !Keymaps.isKeymap(found)) {
        break;
      }
    }
    return found == null && fallback == Defaults.USE
        ? search(keymap, Symbol.T, Defaults.IGNORE)
        : found;
  }

  /** Searches the keymap without its parent. */
  @Nullable Object own(Cons keymap, Object event, Defaults fallback) {
    Object found = null;
    CycleCheck cycle = new CycleCheck(keymap);
    Cons cell = keymap;
    while (cycle.next(cell) instanceof Cons next && !Keymaps.isList(next)) {
      cell = next;
      Object binding = inElement(cell.car, event, fallback);
      if (binding == null) {
        continue;
      }
      boolean prefix = Keymaps.isKeymap(binding);
      if (found == null || found == Symbol.NIL) {
        found = binding;
      } else if (prefix) {
        found = Lists.of(keymap.car, found, binding);
      }
      if (!prefix && binding != Symbol.NIL) {
        break;
      }
    }
    return found;
  }

  private @Nullable Object inElement(Object element, Object event, Defaults fallback) {
    if (Keymaps.isKeymap(element)) {
      return search(Keymaps.require(lisp, element), event, fallback);
    }
    Object stored = stored(element, event);
    if (stored == null) {
      return null;
    }
    return stored == Symbol.T ? Symbol.NIL : Keymaps.definition(lisp, stored);
  }

  private static @Nullable Object stored(Object element, Object event) {
    if (element instanceof Cons pair) {
      return Equality.eq(pair.car, event) ? pair.cdr : null;
    }
    if (!Chars.isCharacter(event)) {
      return null;
    }
    int character = ((Long) event).intValue();
    if (element instanceof CharTable table) {
      Object binding = table.get(character);
      return binding == Symbol.NIL ? null : binding;
    }
    return element instanceof LispVector vector && character < vector.length()
        ? vector.get(character)
        : null;
  }
}
