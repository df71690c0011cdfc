package dev.wick.lisp.value;

/** An object of a type that Lisp defines. The first slot names the type. */
public final class LispRecord extends Slots {
  /** Makes a record that takes over {@code slots}. */
  public LispRecord(Object... slots) {
    super(slots);
  }
}
