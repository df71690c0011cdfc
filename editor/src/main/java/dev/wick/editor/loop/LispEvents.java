package dev.wick.editor.loop;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.input.InputEvent;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.List;

/** Converts between a front end's events and the events of Lisp. */
public final class LispEvents {
  private static final String PREFIX_LETTERS = "ACHMSs";
  private static final List<Integer> PREFIX_BITS =
      List.of(Chars.ALT, Chars.CONTROL, Chars.HYPER, Chars.META, Chars.SHIFT, Chars.SUPER);

  private LispEvents() {}

  /** Returns the key that Lisp knows as {@code event}, a character or a symbol. */
  public static InputEvent toKey(Object event) {
    if (event instanceof Long code) {
      return new InputEvent.CharacterKey(
          code.intValue() & Chars.MAX, code.intValue() & Chars.MODIFIERS);
    }
    String name = Symbol.fromLisp(event).name();
    int modifiers = InputEvent.NO_MODIFIERS;
    while (name.length() > 2
        && name.charAt(1) == '-'
        && PREFIX_LETTERS.indexOf(name.charAt(0)) >= 0) {
      modifiers |= PREFIX_BITS.get(PREFIX_LETTERS.indexOf(name.charAt(0)));
      name = name.substring(2);
    }
    return new InputEvent.FunctionKey(name, modifiers);
  }

  static Object toLisp(Interpreter lisp, InputEvent event) {
    if (event instanceof InputEvent.CharacterKey key) {
      return (long) (key.character() | key.modifiers());
    }
    if (event instanceof InputEvent.FunctionKey key) {
      return lisp.intern(prefix(key.modifiers()) + key.name());
    }
    if (event instanceof InputEvent.Paste paste) {
      int[] characters = paste.characters();
      return Lists.of(
          lisp.intern("xterm-paste"), LispString.multibyte(characters, characters.length));
    }
    if (event instanceof InputEvent.Mouse mouse) {
      Cons cell = new Cons((long) mouse.column(), (long) mouse.row());
      return Lists.of(
          lisp.intern(prefix(mouse.modifiers()) + name(mouse)), Lists.of(NIL, NIL, cell, 0L));
    }
    if (event instanceof InputEvent.HangUp hangUp) {
      return Lists.of(lisp.intern("input--hang-up"), (long) hangUp.exitStatus());
    }
    return Lists.of(lisp.intern("input--resize"));
  }

  private static String name(InputEvent.Mouse mouse) {
    return switch (mouse.action()) {
      case PRESS -> "down-mouse-" + mouse.button();
      case RELEASE -> "mouse-" + mouse.button();
      case MOVE -> "mouse-movement";
    };
  }

  private static String prefix(int modifiers) {
    StringBuilder prefix = new StringBuilder();
    for (int i = 0; i < PREFIX_BITS.size(); i++) {
      if ((modifiers & PREFIX_BITS.get(i)) != 0) {
        prefix.append(PREFIX_LETTERS.charAt(i)).append('-');
      }
    }
    return prefix.toString();
  }
}
