package dev.wick.lisp.value;

/** Steps along one list and signals {@code circular-list} if it loops, by Brent's method. */
public final class CycleCheck {
  private Object milestone;
  private int steps;

  public CycleCheck(Object list) {
    milestone = list;
  }

  /** Returns the cdr of {@code cons}, which is the pair that the walk has reached. */
  public Object next(Cons cons) {
    Object tail = cons.cdr;
    if (tail == milestone) {
      throw new LispError("circular-list", tail);
    }
    steps++;
    if ((steps & (steps - 1)) == 0) {
      milestone = tail;
    }
    return tail;
  }
}
