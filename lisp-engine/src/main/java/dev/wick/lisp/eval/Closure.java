package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Composite;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** A function written in Lisp, together with the lexical variables that it has captured. */
public final class Closure extends LispFunction implements Composite {
  private static final Object[] NO_CAPTURES = {};

  private final Lambda lambda;
  private final Object[] captured;
  private @Nullable Symbol name;

  public Closure(Lambda lambda, Object[] captured) {
    this.lambda = lambda;
    this.captured = captured;
  }

  /** Makes a function whose source is fetched, and analyzed, when first needed. */
  public static Closure lazy(Interpreter lisp, LambdaSource.Supplier source) {
    return new Closure(new Lambda(lisp, source), NO_CAPTURES);
  }

  public static Closure of(Interpreter lisp, LambdaSource source) {
    return lazy(lisp, new Lambda.Known(source));
  }

  /** Makes a function from a list that starts with {@code lambda} or {@code closure}. */
  public static Closure of(Interpreter lisp, Cons list) {
    return Symbol.is(list.car, "closure")
        ? of(lisp, new LambdaSource(Lists.car(list.cdr), Lists.cdr(list.cdr)))
        : of(lisp, new LambdaSource(NIL, list.cdr));
  }

  public LambdaSource source() {
    return lambda.sourceWith(captured);
  }

  /** Gives the function the name that backtraces show, unless it has one. */
  public void nameIfAnonymous(Symbol name) {
    if (this.name == null) {
      this.name = name;
    }
  }

  /** Returns the symbol that this function was first defined as, or else the function itself. */
  public Object backtraceName() {
    return name == null ? this : name;
  }

  /** Returns what runs a call of this closure for now: its tree, or its compiled code. */
  public Body body() {
    return lambda.body();
  }

  /** Returns the values, or boxes, of the captured variables: the array itself. */
  public Object[] captured() {
    return captured;
  }

  /** Moves the function to the second tier at once, instead of when it gets hot. */
  public void compile() {
    lambda.compile();
  }

  /** Ends a call that {@code exit} is leaving, and that began at the depth {@code outer}. */
  public void unwind(Throwable exit, int outer) {
    lambda.lisp().leave(outer);
    if (exit instanceof LispError error) {
      error.addFrame(backtraceName());
    }
  }

  @Override
  public Object apply(Object[] arguments) {
    return body().apply(this, arguments);
  }

  @Override
  public Object call(Object first) {
    return body().call(this, first);
  }

  @Override
  public Object call(Object first, Object second) {
    return body().call(this, first, second);
  }

  @Override
  public Object call(Object first, Object second, Object third) {
    return body().call(this, first, second, third);
  }

  @Override
  public int minArguments() {
    return lambda.code().minArguments();
  }

  @Override
  public int maxArguments() {
    return lambda.code().maxArguments();
  }

  @Override
  public Object printedAs() {
    Interpreter lisp = lambda.lisp();
    LambdaSource source = source();
    return source.environment() == NIL
        ? new Cons(lisp.intern("lambda"), source.parametersAndBody())
        : new Cons(
            lisp.intern("closure"), new Cons(source.environment(), source.parametersAndBody()));
  }

  @Override
  public Object contents() {
    return printedAs();
  }
}
