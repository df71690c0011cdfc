package dev.wick.keymaps;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** The name of a function key or mouse event, split into modifier bits and the rest. */
record EventName(int modifiers, String base) {
  static EventName parse(String name) {
    int modifiers = 0;
    int start = 0;
    for (Modifier next = prefixAt(name, 0); next != null; next = prefixAt(name, start)) {
      modifiers |= next.bit;
      start += next.prefix.length();
    }
    return new EventName(modifiers, name.substring(start));
  }

  private static @Nullable Modifier prefixAt(String name, int start) {
    for (Modifier modifier : Modifier.values()) {
      if (name.startsWith(modifier.prefix, start)
          && name.length() > start + modifier.prefix.length()) {
        return modifier;
      }
    }
    return null;
  }

  Symbol symbol(Interpreter lisp) {
    return lisp.intern(Modifier.prefixes(modifiers) + base);
  }
}
