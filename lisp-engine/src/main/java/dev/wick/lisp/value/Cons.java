package dev.wick.lisp.value;

/** A pair. Its fields are open because every list operation is a read or write of them. */
public final class Cons {
  public Object car;
  public Object cdr;

  public Cons(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  public static Cons fromLisp(Object value) {
    if (value instanceof Cons cons) {
      return cons;
    }
    throw Errors.wrongType("consp", value);
  }
}
