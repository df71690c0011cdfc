package dev.wick.keymaps;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes the bindings of a keymap, never those of its parent. */
final class Store {
  private final Interpreter lisp;

  Store(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Binds the events, making prefix maps as needed. A null definition removes the binding. */
  void define(Cons keymap, Object[] key, @Nullable Object definition) {
    List<Object> events = withEscapes(key);
    Cons map = keymap;
    for (int i = 0; i < events.size() - 1; i++) {
      Object binding =
          new Lookup(lisp, Lookup.Defaults.IGNORE).own(map, events.get(i), Lookup.Defaults.IGNORE);
      if (binding == null || binding == Symbol.NIL) {
        if (definition == null) {
          return;
        }
        binding = Lists.of(keymap.car);
        put(map, events.get(i), binding);
      }
      map = Keymaps.find(lisp, binding);
      if (map == null) {
        throw Errors.error(
            "Key sequence "
                + describe(events)
                + " starts with non-prefix key "
                + describe(events.subList(0, i + 1)));
      }
    }
    if (!events.isEmpty()) {
      put(map, events.get(events.size() - 1), definition);
    }
  }

  private List<Object> withEscapes(Object[] key) {
    List<Object> events = new ArrayList<>();
    for (Object written : key) {
      Object event = Events.canonical(lisp, written);
      if (Events.hasMeta(event)) {
        events.add(lisp.value("meta-prefix-char"));
        event = Events.withoutMeta(event);
      } else if (event instanceof Symbol symbol) {
        rejectCharacterName(symbol);
      } else if (!(event instanceof Long || event instanceof Cons || event instanceof LispString)) {
        throw Errors.error("Key sequence contains an invalid event");
      }
      events.add(event);
    }
    return events;
  }

  /** A key such as RET arrives as a character, so a binding of the symbol would never run. */
  private static void rejectCharacterName(Symbol event) {
    EventName name = EventName.parse(event.name());
    String character =
        switch (name.base()) {
          case "TAB" -> "\\t";
          case "RET" -> "\\r";
          case "ESC" -> "\\e";
          case "SPC" -> " ";
          case "DEL" -> "\\d";
          default -> null;
        };
    if (character == null) {
      return;
    }
    StringBuilder literal = new StringBuilder("?");
    for (Modifier modifier : Modifier.values()) {
      if ((name.modifiers() & modifier.bit & Chars.MODIFIERS) != 0) {
        literal.append('\\').append(modifier.prefix);
      }
    }
    literal.append(character);
    throw Errors.error(
        "To bind the key " + event.name() + ", use [" + literal + "], not [" + event.name() + "]");
  }

  private Object describe(List<Object> events) {
    return lisp.call("key-description", Lists.from(events));
  }

  private void put(Cons keymap, Object event, @Nullable Object definition) {
    // New bindings go after any table, which holds the keys that are pressed most.
    Cons insertion = keymap;
    Cons last = Keymaps.lastOwnCell(keymap);
    for (Cons before = keymap; before != last; before = (Cons) before.cdr) {
      Cons cell = (Cons) before.cdr;
      if (Keymaps.isKeymap(cell.car)) {
        put(Keymaps.require(lisp, cell.car), event, definition);
        return;
      }
      if (cell.car instanceof Cons pair && Equality.eq(pair.car, event)) {
        if (definition == null) {
          before.cdr = cell.cdr;
        } else {
          pair.cdr = definition;
        }
        return;
      }
      if (putInTable(cell.car, event, definition)) {
        return;
      }
      if (cell.car instanceof CharTable || cell.car instanceof LispVector) {
        insertion = cell;
      }
    }
    if (definition != null) {
      insertion.cdr = new Cons(newElement(keymap, event, definition), insertion.cdr);
    }
  }

  private static Object newElement(Cons keymap, Object event, Object definition) {
    if (!(event instanceof Cons)) {
      return new Cons(event, definition);
    }
    CharTable table = new CharTable((Symbol) keymap.car, 0);
    putInTable(table, event, definition);
    return table;
  }

  private static boolean putInTable(Object element, Object event, @Nullable Object definition) {
    if (element instanceof CharTable table) {
      // In a char-table nil means "no binding", so t stands for a binding to nil.
      Object entry =
          definition == null ? Symbol.NIL : definition == Symbol.NIL ? Symbol.T : definition;
      if (event instanceof Cons range) {
        table.setRange(Conversions.toChar(range.car), Conversions.toChar(range.cdr), entry);
        return true;
      }
      if (Chars.isCharacter(event)) {
        table.set(Conversions.toChar(event), entry);
        return true;
      }
    } else if (element instanceof LispVector vector
        && event instanceof Long code
        && code >= 0
        && code < vector.length()) {
      vector.set(code.intValue(), definition == null ? Symbol.NIL : definition);
      return true;
    }
    return false;
  }
}
