package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.screen.Styles;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Works out the looks of faces. Lisp defines them; this remembers the answers until one changes.
 */
final class Faces {
  /** Bounds the nesting and the length of a face reference, which may be circular. */
  private static final int LIMIT = 64;

  private final Interpreter lisp;
  private final Map<Symbol, Look> known = new HashMap<>();
  private final Map<Symbol, Object> definitions;
  private final Object remappings;

  /** The faces whose remappings are being resolved. Within its own, a face has its usual look. */
  private final Set<Symbol> remapping = new HashSet<>();

  private Object generation = NIL;
  private Object backgroundMode = NIL;
  private int stepsLeft;

  Faces(Interpreter lisp) {
    this(lisp, new HashMap<>(), NIL);
  }

  private Faces(Interpreter lisp, Map<Symbol, Object> definitions, Object remappings) {
    this.lisp = lisp;
    this.definitions = definitions;
    this.remappings = remappings;
  }

  /** Returns the faces as a buffer's {@code face-remapping-alist} has them, for one frame. */
  Faces remappedBy(Settings settings) {
    Object alist = settings.value("face-remapping-alist");
    return alist == NIL ? this : new Faces(lisp, definitions, alist);
  }

  /** Forgets the looks if Lisp has changed any face since the last call. */
  void refresh() {
    Object newGeneration = lisp.value("face--generation");
    Object newMode = lisp.value("frame-background-mode");
    if (!newGeneration.equals(generation) || !newMode.equals(backgroundMode)) {
      known.clear();
      definitions.clear();
      generation = newGeneration;
      backgroundMode = newMode;
    }
  }

  /** Returns the style of text without a face. */
  long plain() {
    return named("default").applyTo(Styles.PLAIN) & ~Styling.EXTEND;
  }

  /** Returns the style of text in the face called {@code name}. */
  long style(String name) {
    return named(name).applyTo(plain()) & ~Styling.EXTEND;
  }

  Look named(String name) {
    return lookOf(lisp.intern(name));
  }

  /** Returns the look of a value of the {@code face} property. */
  Look lookOf(Object reference) {
    stepsLeft = LIMIT * LIMIT;
    return resolve(reference, 0);
  }

  /** A reference is a face's name, a plist of attributes, or a list in which the first wins. */
  private Look resolve(Object reference, int depth) {
    if (reference == NIL || depth > LIMIT || --stepsLeft < 0) {
      return Look.UNSPECIFIED;
    }
    if (reference instanceof LispString name) {
      return resolve(lisp.intern(name.toString()), depth);
    }
    if (reference instanceof Symbol face) {
      return face(face, depth);
    }
    if (!(reference instanceof Cons list)) {
      return Look.UNSPECIFIED;
    }
    if (list.car instanceof Symbol key && key.isKeyword()) {
      return attributes(list, depth);
    }
    if (list.car instanceof Symbol key && list.cdr instanceof LispString color) {
      return Look.of(key.name(), color);
    }
    return resolve(list.car, depth + 1).over(resolve(list.cdr, depth + 1));
  }

  private Look face(Symbol face, int depth) {
    if (!remapping.isEmpty()) {
      return remapped(face, depth);
    }
    Look look = known.get(face);
    if (look == null) {
      look = remapped(face, depth);
      known.put(face, look);
    }
    return look;
  }

  private Look remapped(Symbol face, int depth) {
    Object rest = remappings;
    for (int left = LIMIT * LIMIT; left > 0 && rest instanceof Cons cell; left--, rest = cell.cdr) {
      if (cell.car instanceof Cons entry && entry.car == face && remapping.add(face)) {
        Look look = resolve(entry.cdr, depth + 1);
        remapping.remove(face);
        return look;
      }
    }
    Object definition = definitions.get(face);
    if (definition == null) {
      definition = lisp.call("face--for-display", face);
      definitions.put(face, definition);
    }
    return resolve(definition, depth + 1);
  }

  private Look attributes(Object plist, int depth) {
    Look own = Look.UNSPECIFIED;
    Look inherited = Look.UNSPECIFIED;
    Object rest = plist;
    while (--stepsLeft >= 0 && rest instanceof Cons key && key.cdr instanceof Cons value) {
      if (Symbol.is(key.car, ":inherit")) {
        inherited = resolve(value.car, depth + 1);
      } else if (key.car instanceof Symbol attribute) {
        own = Look.of(attribute.name(), value.car).over(own);
      }
      rest = value.cdr;
    }
    return own.over(inherited);
  }
}
