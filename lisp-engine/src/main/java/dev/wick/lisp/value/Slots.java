package dev.wick.lisp.value;

/** A fixed number of Lisp values, reached by index. */
public abstract sealed class Slots permits LispVector, LispRecord {
  private final Object[] items;

  Slots(Object[] items) {
    this.items = items;
  }

  public final int length() {
    return items.length;
  }

  public final Object get(int index) {
    return items[index];
  }

  public final void set(int index, Object value) {
    items[index] = value;
  }

  /** Returns the array that holds the values, not a copy. */
  public final Object[] items() {
    return items;
  }
}
