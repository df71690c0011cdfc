package dev.wick.keymaps;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Brings the ways of writing an event or a key sequence to the one form that keymaps hold. */
final class Events {
  private Events() {}

  /** Returns the events of a string or vector. In a unibyte string the top bit means meta. */
  static Object[] ofKey(Object key) {
    if (key instanceof LispString text) {
      Object[] events = new Object[text.length()];
      for (int i = 0; i < events.length; i++) {
        int code = text.get(i);
        events[i] = (long) (text.isMultibyte() || code < 0x80 ? code : (code - 0x80) | Chars.META);
      }
      return events;
    }
    if (key instanceof LispVector vector) {
      return vector.items().clone();
    }
    throw Errors.wrongType("arrayp", key);
  }

  /** Returns what a keymap files the event under. A range of characters stays as it is. */
  static Object canonical(Interpreter lisp, Object event) {
    if (event instanceof Cons list && !isRange(list)) {
      return canonical(lisp, isDescription(list) ? fromDescription(lisp, list) : list.car);
    }
    if (event instanceof Symbol symbol) {
      EventName name = EventName.parse(symbol.name());
      return Integer.bitCount(name.modifiers()) > 1 ? name.symbol(lisp) : symbol;
    }
    return event;
  }

  /** Converts a keyboard macro such as {@code [(control ?a) ?b]}, and returns anything else. */
  static Object canonicalMacro(Interpreter lisp, Object definition) {
    if (!(definition instanceof LispVector macro
        && macro.length() > 0
        && macro.get(0) instanceof Cons)) {
      return definition;
    }
    Object[] events = ofKey(macro);
    for (int i = 0; i < events.length; i++) {
      if (events[i] instanceof Cons list && isDescription(list)) {
        events[i] = fromDescription(lisp, list);
      }
    }
    return new LispVector(events);
  }

  private static boolean isRange(Cons event) {
    return event.car instanceof Long && event.cdr instanceof Long;
  }

  static boolean hasMeta(Object event) {
    return event instanceof Long code && (code & Chars.META) != 0;
  }

  static Object withoutMeta(Object event) {
    return (Long) event & ~Chars.META;
  }

  /** Tells {@code (control ?a)} from an event with parameters, such as a mouse click. */
  private static boolean isDescription(Cons list) {
    Object rest = list;
    CycleCheck cycle = new CycleCheck(list);
    while (rest instanceof Cons cell) {
      if (!(cell.car instanceof Symbol || cell.car instanceof Long)) {
        return false;
      }
      rest = cycle.next(cell);
    }
    return rest == Symbol.NIL;
  }

  /** Converts a list of modifier words and one base, such as {@code (control meta ?a)}. */
  static Object fromDescription(Interpreter lisp, Object description) {
    Object[] parts = Lists.toArray(description);
    int modifiers = 0;
    Object base = Symbol.NIL;
    for (int i = 0; i < parts.length; i++) {
      // event-modifiers reports a click, though no event's name has a prefix for it.
      if (i < parts.length - 1 && Symbol.is(parts[i], "click")) {
        continue;
      }
      Modifier modifier =
          i < parts.length - 1 && parts[i] instanceof Symbol word
              ? Modifier.named(word.name())
              : null;
      if (modifier != null) {
        modifiers |= modifier.bit;
      } else if (base == Symbol.NIL) {
        base = parts[i];
      } else {
        throw Errors.error("Two bases given in one event");
      }
    }
    if (base instanceof Long code) {
      return modify(code.intValue(), modifiers);
    }
    if (!(base instanceof Symbol symbol)) {
      throw Errors.error("Invalid base event");
    }
    if (symbol.lispName().length() == 1) {
      return modify(symbol.lispName().charAt(0), modifiers);
    }
    EventName name = EventName.parse(symbol.name());
    return new EventName(name.modifiers() | modifiers, name.base()).symbol(lisp);
  }

  private static long modify(int event, int modifiers) {
    int character = event & Chars.MAX;
    int bits = (event | modifiers) & Chars.MODIFIERS;
    if ((bits & Chars.SHIFT) != 0 && character >= 'a' && character <= 'z') {
      character += 'A' - 'a';
      bits &= ~Chars.SHIFT;
    }
    if ((bits & Chars.CONTROL) != 0 && hasControlCode(character)) {
      bits &= ~Chars.CONTROL;
      bits |= character >= 'A' && character <= 'Z' ? Chars.SHIFT : 0;
      character &= 0x1F;
    }
    return character | bits;
  }

  private static boolean hasControlCode(int character) {
    return (character >= '@' && character <= '_') || (character >= 'a' && character <= 'z');
  }
}
