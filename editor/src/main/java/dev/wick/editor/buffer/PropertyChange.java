package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;

/** One way of changing property lists, and the means to apply it to a buffer or string. */
final class PropertyChange {
  /** What is done with each of the given properties. */
  enum Kind {
    ADD,
    REMOVE,
    /** The given properties take the place of all others. */
    SET,
    PREPEND_FACE,
    APPEND_FACE
  }

  private final Kind kind;
  private final Object[] items;

  /** Makes a change from alternating names and values. */
  PropertyChange(Kind kind, Object... items) {
    this.kind = kind;
    this.items = items;
  }

  /** Makes a change from a property list. Something that is no list names one nil property. */
  static PropertyChange of(Kind kind, Object plist) {
    Object[] items = Lists.isList(plist) ? Lists.toArray(plist) : new Object[] {plist, NIL};
    if (items.length % 2 != 0) {
      throw Errors.error("Odd length text property list");
    }
    return new PropertyChange(kind, items);
  }

  /** Changes the text between two positions, and tells whether that made a difference. */
  boolean apply(Buffers buffers, PropertyHolder holder, Position start, Position end) {
    if (start.value() == end.value()) {
      return false;
    }
    Span span = holder.span(start, end);
    if (!wouldChange(holder, span)) {
      return false;
    }
    Buffer buffer = holder.buffer();
    if (buffer == null) {
      rewrite(holder, span);
      return true;
    }
    Buffer previous = buffers.enter(buffer);
    try {
      Span moved = buffer.edits().preparePropertyChange(span);
      rewrite(PropertyHolder.fromLisp(buffers, buffer), moved);
      buffer.edits().finishPropertyChange(moved);
    } finally {
      buffers.leave(previous);
    }
    return true;
  }

  private boolean wouldChange(PropertyHolder holder, Span span) {
    for (int at = span.start(); at < span.end(); at = holder.runEnd(at, span.end())) {
      if (changed(holder.at(at)) != holder.at(at)) {
        return true;
      }
    }
    return false;
  }

  private void rewrite(PropertyHolder holder, Span span) {
    Buffer buffer = holder.buffer();
    for (int at = span.start(); at < span.end(); ) {
      int end = holder.runEnd(at, span.end());
      Object old = holder.at(at);
      Object plist = changed(old);
      if (plist != old) {
        if (buffer != null) {
          buffer.undo().propertiesChanging(new Span(at, end), old, plist);
        }
        holder.set(at, end, plist);
      }
      at = end;
    }
    if (kind == Kind.SET) {
      holder.set(span.start(), span.end(), Lists.of(items));
    }
  }

  /** The list after the change, which is the same list if nothing needs changing. */
  private Object changed(Object plist) {
    if (kind == Kind.SET) {
      return plist == NIL && items.length == 0 ? plist : Lists.of(items);
    }
    Object result = plist;
    for (int i = 0; i < items.length; i += 2) {
      Object name = items[i];
      result =
          kind == Kind.REMOVE
              ? PropertyLists.without(result, name)
              : PropertyLists.with(result, name, combined(Plists.get(result, name), items[i + 1]));
    }
    return result;
  }

  private Object combined(Object old, Object added) {
    if (kind == Kind.ADD || old == NIL || Equality.eq(old, added)) {
      return added;
    }
    boolean severalFaces =
        old instanceof Cons list && !(list.car instanceof Symbol first && first.isKeyword());
    Object faces = severalFaces ? old : Lists.of(old);
    return kind == Kind.PREPEND_FACE
        ? new Cons(added, faces)
        : Lists.prepend(Lists.toArray(faces), 0, Lists.of(added));
  }
}
