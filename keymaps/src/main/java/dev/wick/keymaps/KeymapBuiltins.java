package dev.wick.keymaps;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Looks keys up in keymaps, binds them, and links keymaps to their parents. */
final class KeymapBuiltins {
  private KeymapBuiltins() {}

  @Builtin(name = "keymapp", doc = "Return t if OBJECT is a keymap or a symbol that names one.")
  static boolean keymapp(Object object) {
    return Keymaps.isKeymap(object);
  }

  @Builtin(
      name = "lookup-key",
      doc =
          """
          Return the binding of the key sequence KEY in KEYMAP, or nil.
          KEYMAP may be a list of keymaps. If KEY goes on past a complete key,
          return the length of that key. Default bindings count only if
          ACCEPT-DEFAULT is non-nil.""")
  static Object lookupKey(Interpreter lisp, Object keymap, Object key, @Opt boolean acceptDefault) {
    Cons map =
        Lists.isList(keymap) && !Keymaps.isList(keymap)
            ? new Cons(lisp.intern("keymap"), keymap)
            : Keymaps.require(lisp, keymap);
    return new Lookup(lisp, acceptDefault ? Lookup.Defaults.USE : Lookup.Defaults.IGNORE)
        .sequence(map, Events.ofKey(key));
  }

  @Builtin(
      name = "define-key",
      doc =
          """
          In KEYMAP, bind the key sequence KEY to DEFINITION, and return DEFINITION.
          DEFINITION is a command, a keymap, a keyboard macro, a menu item or nil.
          In a vector KEY, (FROM . TO) stands for a range of characters and t for
          every event without a binding. If REMOVE is non-nil, take the binding
          out instead, so that the parent's shows again.""")
  static Object defineKey(
      Interpreter lisp, Object keymap, Object key, Object definition, @Opt boolean remove) {
    Cons map = Keymaps.require(lisp, keymap);
    Object binding = Events.canonicalMacro(lisp, definition);
    new Store(lisp).define(map, Events.ofKey(key), remove ? null : binding);
    return binding;
  }

  @Builtin(name = "keymap-parent", doc = "Return the keymap that KEYMAP inherits from, or nil.")
  static @Nullable Cons keymapParent(Interpreter lisp, Object keymap) {
    return Keymaps.parent(lisp, Keymaps.require(lisp, keymap));
  }

  @Builtin(
      name = "set-keymap-parent",
      doc = "Make KEYMAP inherit from PARENT, or from nothing if that is nil. Return PARENT.")
  static Object setKeymapParent(Interpreter lisp, Object keymap, @Nullable Object parent) {
    Cons child = Keymaps.require(lisp, keymap);
    Cons inherited = parent == null ? null : Keymaps.require(lisp, parent);
    for (Cons level = inherited; level != null; level = Keymaps.parent(lisp, level)) {
      if (level == child) {
        throw Errors.error("Cyclic keymap inheritance");
      }
    }
    Object tail = inherited == null ? Symbol.NIL : inherited;
    Keymaps.lastOwnCell(child).cdr = tail;
    return tail;
  }

  @Builtin(name = "keymap--list", doc = "Return the list that KEYMAP is or names.")
  static Cons keymapList(Interpreter lisp, Object keymap) {
    return Keymaps.require(lisp, keymap);
  }

  @Builtin(name = "keymap--definition", doc = "Return BINDING without its menu item wrapping.")
  static Object keymapDefinition(Interpreter lisp, Object binding) {
    return Keymaps.definition(lisp, binding);
  }
}
