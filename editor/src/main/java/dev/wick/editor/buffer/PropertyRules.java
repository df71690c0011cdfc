package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;

/** Finds the value of a property in a character's list, with all of Lisp's fallbacks. */
public final class PropertyRules {
  private final Interpreter lisp;
  private final Symbol category;
  private final Symbol aliases;
  private final Symbol defaults;
  private final Symbol invisibleProperty;
  private final Symbol invisibilitySpec;

  PropertyRules(Interpreter lisp) {
    this.lisp = lisp;
    category = lisp.intern("category");
    aliases = lisp.intern("char-property-alias-alist");
    defaults = lisp.intern("default-text-properties");
    invisibleProperty = lisp.intern("invisible");
    invisibilitySpec = lisp.intern("buffer-invisibility-spec");
  }

  Symbol symbol(String name) {
    return lisp.intern(name);
  }

  /** What a value of the {@code invisible} property does to text. */
  public enum Visibility {
    VISIBLE,
    HIDDEN,
    ELLIPSIS
  }

  /** Looks in the list, then at its category, the property's aliases and the defaults. */
  public Object valueIn(Object plist, Object property) {
    return find(plist, property, defaults.valueOrNil());
  }

  /** Returns false only if {@link #valueIn} gives nil for every one of {@code runs}. */
  public boolean mayGive(PropertyRuns runs, Object property) {
    return runs.mayHave(property)
        || runs.mayHave(category)
        || Lists.assq(property, aliases.valueOrNil()) != NIL
        || defaults.valueOrNil() != NIL;
  }

  /** Like {@link #valueIn} for an overlay's list, to which the defaults do not apply. */
  Object valueInOverlay(Object plist, Object property) {
    return find(plist, property, NIL);
  }

  private Object find(Object plist, Object property, Object fallbacks) {
    Cons place = Plists.find(plist, property);
    if (place != null) {
      return place.car;
    }
    Object value = NIL;
    if (Plists.get(plist, category) instanceof Symbol kind && kind != NIL) {
      value = Plists.get(lisp.obarray().properties(kind), property);
    }
    Object names = Lists.cdr(Lists.assq(property, aliases.valueOrNil()));
    for (; value == NIL && names instanceof Cons alias; names = alias.cdr) {
      value = Plists.get(plist, alias.car);
    }
    return value == NIL ? Plists.get(fallbacks, property) : value;
  }

  /** Whether the character after the position is hidden, with or without an ellipsis. */
  boolean isInvisible(Buffer buffer, int position) {
    return visibility(buffer, buffer.charPropertyAt(position, invisibleProperty))
        != Visibility.VISIBLE;
  }

  /** Judges a value of the {@code invisible} property by the buffer's invisibility spec. */
  public Visibility visibility(Buffer buffer, Object invisible) {
    if (invisible == NIL) {
      return Visibility.VISIBLE;
    }
    Object spec = buffer.valueOf(invisibilitySpec);
    if (spec == T) {
      return Visibility.HIDDEN;
    }
    Visibility found = visibilityOfAtom(invisible, spec);
    Object tail = invisible;
    for (; found == Visibility.VISIBLE && tail instanceof Cons atom; tail = atom.cdr) {
      found = visibilityOfAtom(atom.car, spec);
    }
    return found;
  }

  private static Visibility visibilityOfAtom(Object atom, Object spec) {
    for (Object tail = spec; tail instanceof Cons entry; tail = entry.cdr) {
      if (Equality.eq(entry.car, atom)) {
        return Visibility.HIDDEN;
      }
      if (entry.car instanceof Cons pair && Equality.eq(pair.car, atom)) {
        return pair.cdr == NIL ? Visibility.HIDDEN : Visibility.ELLIPSIS;
      }
    }
    return Visibility.VISIBLE;
  }
}
