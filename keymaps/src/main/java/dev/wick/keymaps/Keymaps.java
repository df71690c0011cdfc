package dev.wick.keymaps;

import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Recognises keymaps and reads their structure. */
final class Keymaps {
  private Keymaps() {}

  /** Returns the keymap that the value is or names, loading it first if it is autoloaded. */
  static @Nullable Cons find(Interpreter lisp, Object value) {
    Object definition = Functions.indirect(value);
    if (value instanceof Symbol && isAutoloaded(definition)) {
      lisp.call("autoload-do-load", definition, value);
      definition = Functions.indirect(value);
    }
    return isList(definition) ? (Cons) definition : null;
  }

  static Cons require(Interpreter lisp, Object value) {
    Cons keymap = find(lisp, value);
    if (keymap == null) {
      throw Errors.wrongType("keymapp", value);
    }
    return keymap;
  }

  static boolean isKeymap(Object value) {
    Object definition = Functions.indirect(value);
    return isList(definition) || (value instanceof Symbol && isAutoloaded(definition));
  }

  static boolean isList(Object value) {
    return Lists.startsWith(value, "keymap");
  }

  private static boolean isAutoloaded(Object definition) {
    return Functions.isAutoload(definition) && Symbol.is(Lists.nth(4, definition), "keymap");
  }

  /** Returns the last cell that is the keymap's own. Its cdr is the parent. */
  static Cons lastOwnCell(Cons keymap) {
    Cons last = keymap;
    CycleCheck cycle = new CycleCheck(keymap);
    while (cycle.next(last) instanceof Cons next && !isList(next)) {
      last = next;
    }
    return last;
  }

  static @Nullable Cons parent(Interpreter lisp, Cons keymap) {
    return find(lisp, lastOwnCell(keymap).cdr);
  }

  /** Returns what a binding runs: a menu item's label is dropped and its filter applied. */
  static Object definition(Interpreter lisp, Object binding) {
    Object definition = binding;
    while (definition instanceof Cons item) {
      if (item.car instanceof LispString) {
        definition = item.cdr;
      } else if (Symbol.is(item.car, "menu-item")
          && item.cdr instanceof Cons label
          && label.cdr instanceof Cons rest) {
        Object filter = Plists.get(rest.cdr, lisp.intern(":filter"));
        definition = filter == Symbol.NIL ? rest.car : lisp.funcall(filter, rest.car);
      } else {
        break;
      }
    }
    return definition;
  }
}
