package dev.wick.lisp.syntax;

import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Slots;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Stands for {@code #N#} inside the form labelled {@code #N=}, until that form has been read. */
final class Placeholder {
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> unvisited = new ArrayDeque<>();
  private boolean used;
  private Object value = this;

  void noteUse() {
    used = true;
  }

  /** Puts {@code form} in each place within itself where this placeholder stands. */
  void resolveTo(Object form) {
    if (used) {
      value = form;
      unvisited.add(resolved(form));
      while (!unvisited.isEmpty()) {
        patch(unvisited.pop());
      }
    }
  }

  private Object resolved(Object item) {
    if (item == this) {
      return value;
    }
    if (seen.add(item)) {
      unvisited.push(item);
    }
    return item;
  }

  private void patch(Object container) {
    if (container instanceof Cons cons) {
      cons.car = resolved(cons.car);
      cons.cdr = resolved(cons.cdr);
    } else if (container instanceof Slots slots) {
      patchAll(slots.items());
    } else if (container instanceof HashTable table) {
      patchTable(table);
    } else if (container instanceof CharTable table) {
      patchAll(table.extraSlots());
      table.setDefaultValue(resolved(table.defaultValue()));
      for (CharTable.Range range : table.ranges()) {
        table.setRange(range.first(), range.last(), resolved(range.value()));
      }
    } else if (container instanceof LispString string && string.hasProperties()) {
      for (int at = 0; at < string.length(); at = string.properties().runEnd(at)) {
        unvisited.push(string.properties().at(at));
      }
    }
  }

  private void patchAll(Object[] items) {
    for (int i = 0; i < items.length; i++) {
      items[i] = resolved(items[i]);
    }
  }

  private void patchTable(HashTable table) {
    Object[] entries = table.keysAndValues();
    patchAll(entries);
    table.clear();
    for (int i = 0; i < entries.length; i += 2) {
      table.put(entries[i], entries[i + 1]);
    }
  }
}
