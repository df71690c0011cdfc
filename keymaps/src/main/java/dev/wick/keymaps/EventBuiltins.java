package dev.wick.keymaps;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Takes events apart and puts them together. */
final class EventBuiltins {
  private EventBuiltins() {}

  @Builtin(
      name = "event-convert-list",
      doc = "Return the event that DESCRIPTION, a list such as (control meta ?a), stands for.")
  static Object eventConvertList(Interpreter lisp, Object description) {
    return Events.fromDescription(lisp, description);
  }

  @Builtin(name = "listify-key-sequence", doc = "Return the events of the string or vector KEY.")
  static Object listifyKeySequence(Object key) {
    return Lists.isList(key) ? key : Lists.of(Events.ofKey(key));
  }

  @Builtin(
      name = "event--type",
      doc = "Return the character or symbol that keymaps hold for EVENT.")
  static Object eventType(Interpreter lisp, Object event) {
    return Events.canonical(lisp, event);
  }

  @Builtin(name = "event--split", doc = "Return (BASE . MODIFIERS) for the event SYMBOL.")
  static Cons eventSplit(Interpreter lisp, Symbol symbol) {
    EventName name = EventName.parse(symbol.name());
    ListBuilder words = new ListBuilder();
    for (Modifier modifier : Modifier.values()) {
      if ((name.modifiers() & modifier.bit) != 0) {
        words.add(lisp.intern(modifier.word));
      }
    }
    return new Cons(lisp.intern(name.base()), words.build());
  }
}
