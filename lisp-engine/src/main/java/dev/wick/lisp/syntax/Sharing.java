package dev.wick.lisp.syntax;

import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** Finds the objects that occur more than once in a value, and gives them labels to print. */
final class Sharing {
  private static final int SEEN_ONCE = 0;

  private final PrintOptions options;
  private final IdentityHashMap<Object, Integer> labels = new IdentityHashMap<>();
  private final Set<Object> printed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<LispFunction, Object> functionForms = new IdentityHashMap<>();
  private final Deque<Object> unvisited = new ArrayDeque<>();

  Sharing(Object root, PrintOptions options) {
    this.options = options;
    HashTable earlier = options.continuedLabels();
    int count = earlier == null ? 0 : adopt(earlier);
    for (unvisited.push(root); !unvisited.isEmpty(); ) {
      Object value = unvisited.pop();
      if (!hasIdentity(value)) {
        continue;
      }
      Integer label = labels.putIfAbsent(value, SEEN_ONCE);
      if (label == null) {
        pushParts(value);
      } else if (label == SEEN_ONCE) {
        labels.put(value, ++count);
      }
      if (earlier != null) {
        // A later printing may name an uninterned symbol again.
        if (label == null && value instanceof Symbol) {
          labels.put(value, ++count);
        }
        if (isShared(value)) {
          earlier.put(value, (long) labels.getOrDefault(value, SEEN_ONCE));
        }
      }
    }
  }

  /** Takes over the labels of earlier printings, and returns the highest. */
  private int adopt(HashTable earlier) {
    int highest = 0;
    for (int slot = 0; slot < earlier.slotCount(); slot++) {
      Object value = earlier.keyAt(slot);
      if (value != null && earlier.valueAt(slot) instanceof Long label) {
        labels.put(value, label.intValue());
        printed.add(value);
        highest = Math.max(highest, label.intValue());
      }
    }
    return highest;
  }

  boolean isShared(Object value) {
    return labels.getOrDefault(value, SEEN_ONCE) != SEEN_ONCE;
  }

  /** Writes the label of a shared value, and tells whether the value itself must follow. */
  boolean writeLabel(Object value, LispStringBuilder out) {
    boolean first = printed.add(value);
    out.append("#" + labels.get(value) + (first ? "=" : "#"));
    return first;
  }

  /** Returns the very form that was searched in place of {@code function}. */
  Object formOf(LispFunction function) {
    Object form = functionForms.get(function);
    if (form == null) {
      form = function.printedAs();
      functionForms.put(function, form);
    }
    return form;
  }

  private boolean hasIdentity(Object value) {
    if (value instanceof Symbol symbol) {
      return !symbol.isInterned() && options.marksAsUninterned(symbol);
    }
    if (value instanceof LispString string) {
      return string.hasProperties();
    }
    if (value instanceof LispFunction function) {
      return !(formOf(function) instanceof Opaque);
    }
    return value instanceof Cons
        || value instanceof Slots
        || value instanceof HashTable
        || value instanceof CharTable;
  }

  /** Pushes the parts last first, so that labels are numbered in the order of printing. */
  private void pushParts(Object value) {
    if (value instanceof Cons cons) {
      unvisited.push(cons.cdr);
      unvisited.push(cons.car);
    } else if (value instanceof Slots slots) {
      pushAll(slots.items());
    } else if (value instanceof LispFunction function) {
      unvisited.push(formOf(function));
    } else if (value instanceof HashTable table) {
      pushAll(table.keysAndValues());
    } else if (value instanceof CharTable table) {
      pushSlots(CharTableLayout.slots(table));
    } else if (value instanceof LispString string) {
      for (int at = string.length(); at > 0; at = string.properties().runStart(at - 1)) {
        pushAll(Lists.toArray(string.properties().at(at - 1)));
      }
    }
  }

  private void pushSlots(Object[] slots) {
    for (int i = slots.length - 1; i >= 0; i--) {
      if (slots[i] instanceof CharTableLayout.Part part) {
        pushSlots(part.slots);
      } else {
        unvisited.push(slots[i]);
      }
    }
  }

  private void pushAll(Object[] items) {
    for (int i = items.length - 1; i >= 0; i--) {
      unvisited.push(items[i]);
    }
  }
}
