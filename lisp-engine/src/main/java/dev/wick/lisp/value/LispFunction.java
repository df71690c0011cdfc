package dev.wick.lisp.value;

/**
 * Something that Lisp can call. Each function belongs to one interpreter.
 *
 * <p>The fixed-arity calls exist so that a subclass can spare the argument array.
 */
public abstract class LispFunction {
  /** The {@link #maxArguments} of a function with a rest parameter. */
  public static final int MANY = Integer.MAX_VALUE;

  /** Calls the function, which may keep or change the array. */
  public abstract Object apply(Object[] arguments);

  public Object call() {
    return apply(new Object[0]);
  }

  public Object call(Object first) {
    return apply(new Object[] {first});
  }

  public Object call(Object first, Object second) {
    return apply(new Object[] {first, second});
  }

  public Object call(Object first, Object second, Object third) {
    return apply(new Object[] {first, second, third});
  }

  public int minArguments() {
    return 0;
  }

  public int maxArguments() {
    return MANY;
  }

  /** Returns the Lisp value to print in place of this function. */
  public abstract Object printedAs();
}
