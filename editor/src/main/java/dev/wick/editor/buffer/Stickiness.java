package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Decides which properties pass from a character to text inserted next to it. */
final class Stickiness {
  private final PropertyRules rules;
  private final Symbol frontSticky;
  private final Symbol rearNonsticky;
  private final Symbol defaultNonsticky;

  Stickiness(Interpreter lisp, PropertyRules rules) {
    this.rules = rules;
    frontSticky = lisp.intern("front-sticky");
    rearNonsticky = lisp.intern("rear-nonsticky");
    defaultNonsticky = lisp.intern("text-property-default-nonsticky");
  }

  /** Whether the property passes to text inserted before a character with this list. */
  boolean sticksInFront(Object plist, Object property) {
    return covers(rules.valueIn(plist, frontSticky), property);
  }

  /** Whether the property passes to text inserted after a character with this list. */
  boolean sticksBehind(Object plist, Object property) {
    return !covers(rules.valueIn(plist, rearNonsticky), property)
        && Lists.cdr(Lists.assq(property, defaultNonsticky.valueOrNil())) == NIL;
  }

  /** The value that text inserted at an accessible position would inherit. */
  Object valueAt(Buffer buffer, int position, Object property) {
    Overlay overlay = buffer.overlays().strongestTakingInsertion(position, property);
    if (overlay != null) {
      return overlay.get(property);
    }
    PropertyRuns runs = buffer.properties();
    if (position > buffer.pointMin() && sticksBehind(runs.at(position - 2), property)) {
      Object value = buffer.propertyAt(position - 1, property);
      if (value != NIL) {
        return value;
      }
    }
    boolean fromNext =
        position < buffer.pointMax() && sticksInFront(runs.at(position - 1), property);
    return fromNext ? buffer.propertyAt(position, property) : NIL;
  }

  /** The properties for text inserted between characters with these lists. */
  Object inherited(Object before, Object after) {
    Heir heir = new Heir();
    for (Object name : namesIn(before)) {
      if (sticksBehind(before, name) && !(Plists.get(before, name) == NIL && offers(after, name))) {
        heir.take(name, before);
      }
    }
    for (Object name : namesIn(after)) {
      if (offers(after, name) && !heir.has(name)) {
        heir.take(name, after);
      }
    }
    Object plist = heir.plist();
    return PropertyRuns.sameProperties(plist, before) ? before : plist;
  }

  private boolean offers(Object after, Object name) {
    boolean stickyByDefault =
        Lists.assq(name, defaultNonsticky.valueOrNil()) instanceof Cons entry && entry.cdr == NIL;
    return Plists.find(after, name) != null && (stickyByDefault || sticksInFront(after, name));
  }

  private List<Object> namesIn(Object plist) {
    List<Object> names = new ArrayList<>();
    Object[] items = Lists.toArray(plist);
    for (int i = 0; i < items.length; i += 2) {
      if (items[i] != frontSticky && items[i] != rearNonsticky) {
        names.add(items[i]);
      }
    }
    return names;
  }

  private static boolean covers(Object names, Object property) {
    return names instanceof Cons ? Lists.memq(property, names) != NIL : names != NIL;
  }

  /** Gathers inherited properties, each of which keeps the stickiness that it had. */
  private final class Heir {
    private final ListBuilder properties = new ListBuilder();
    private final ListBuilder front = new ListBuilder();
    private final ListBuilder rear = new ListBuilder();

    boolean has(Object name) {
      return Plists.find(properties.build(), name) != null;
    }

    void take(Object name, Object donor) {
      properties.add(name);
      properties.add(Plists.get(donor, name));
      if (covers(Plists.get(donor, frontSticky), name)) {
        front.add(name);
      }
      if (covers(Plists.get(donor, rearNonsticky), name)) {
        rear.add(name);
      }
    }

    Object plist() {
      Object plist = properties.build();
      if (rear.build() != NIL) {
        plist = PropertyLists.with(plist, rearNonsticky, rear.build());
      }
      return front.build() == NIL ? plist : PropertyLists.with(plist, frontSticky, front.build());
    }
  }
}
