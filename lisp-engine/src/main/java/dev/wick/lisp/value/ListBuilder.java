package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

/** Builds a list from its first element to its last. */
public final class ListBuilder {
  private final Cons anchor = new Cons(NIL, NIL);
  private Cons last = anchor;

  public void add(Object item) {
    Cons added = new Cons(item, NIL);
    last.cdr = added;
    last = added;
  }

  public Object build() {
    return anchor.cdr;
  }

  /** Returns the list, ending in {@code tail} instead of nil. */
  public Object buildOnto(Object tail) {
    last.cdr = tail;
    return anchor.cdr;
  }
}
