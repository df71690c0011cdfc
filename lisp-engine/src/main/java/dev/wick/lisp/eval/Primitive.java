package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Opaque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A function written in Java. The annotation processor writes one subclass for each class of
 * built-ins, which tells its methods apart by {@link #index}.
 */
public abstract class Primitive extends LispFunction {
  /** A primitive that takes at most this many arguments is called without an array. */
  private static final int MOST_DIRECT = 3;

  /** What is known about a built-in without calling it. */
  public record Signature(String name, int minArguments, int maxArguments) {}

  protected final Interpreter lisp;
  protected final int index;
  private final String name;
  private final int min;
  private final int max;

  protected Primitive(Interpreter lisp, int index, Signature signature) {
    this.lisp = lisp;
    this.index = index;
    this.name = signature.name();
    this.min = signature.minArguments();
    this.max = signature.maxArguments();
  }

  /** Runs a method that takes at most three arguments. Missing ones are nil. */
  protected abstract Object invoke(Object first, Object second, Object third);

  /** Runs any other method. The number of arguments has been checked. */
  protected abstract Object invoke(Object[] arguments);

  /** Returns the docstring, which ends in a line that names the arguments. */
  public abstract String documentation();

  /** Returns the string that {@code interactive} would take, or null if this is no command. */
  public abstract @Nullable String interactiveSpec();

  public final String name() {
    return name;
  }

  @Override
  public final Object apply(Object[] arguments) {
    checkCount(arguments.length);
    return max > MOST_DIRECT
        ? invoke(arguments)
        : invoke(optional(arguments, 0), optional(arguments, 1), optional(arguments, 2));
  }

  @Override
  public final Object call() {
    checkCount(0);
    return max > MOST_DIRECT ? invoke(new Object[0]) : invoke(NIL, NIL, NIL);
  }

  @Override
  public final Object call(Object first) {
    checkCount(1);
    return max > MOST_DIRECT ? invoke(new Object[] {first}) : invoke(first, NIL, NIL);
  }

  @Override
  public final Object call(Object first, Object second) {
    checkCount(2);
    return max > MOST_DIRECT ? invoke(new Object[] {first, second}) : invoke(first, second, NIL);
  }

  @Override
  public final Object call(Object first, Object second, Object third) {
    checkCount(3);
    return max > MOST_DIRECT
        ? invoke(new Object[] {first, second, third})
        : invoke(first, second, third);
  }

  public final boolean accepts(int count) {
    return count >= min && count <= max;
  }

  /** Tells whether the method that {@link #entryName} names takes three values, not an array. */
  public final boolean isDirect() {
    return max <= MOST_DIRECT;
  }

  /** Returns the name of this class's public method that runs this built-in and no other. */
  public final String entryName() {
    return "run" + index;
  }

  private void checkCount(int count) {
    if (!accepts(count)) {
      throw Errors.wrongArgumentCount(this, count);
    }
  }

  protected static Object optional(Object[] arguments, int position) {
    return position < arguments.length ? arguments[position] : NIL;
  }

  protected static Object[] rest(Object[] arguments, int start) {
    return Arrays.copyOfRange(arguments, Math.min(start, arguments.length), arguments.length);
  }

  @Override
  public final int minArguments() {
    return min;
  }

  @Override
  public final int maxArguments() {
    return max;
  }

  @Override
  public final Object printedAs() {
    return new Subr(name);
  }

  /** How a primitive prints. */
  private record Subr(String name) implements Opaque {
    @Override
    public String typeName() {
      return "subr";
    }

    @Override
    public String printed() {
      return "#<subr " + name + ">";
    }
  }
}
