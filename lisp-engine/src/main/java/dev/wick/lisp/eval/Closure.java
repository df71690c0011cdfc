package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Composite;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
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

  Closure(Lambda lambda, Object[] captured) {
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

  @Override
  public Object apply(Object[] arguments) {
    Code code = lambda.code();
    if (arguments.length < code.minArguments() || arguments.length > code.maxArguments()) {
      throw Errors.wrongArgumentCount(this, arguments.length);
    }
    Object[] frame = code.newFrame(captured);
    code.spread(arguments, frame);
    return run(code, frame);
  }

  @Override
  public Object call(Object first) {
    Code code = lambda.code();
    if (!code.takesExactly(1)) {
      return super.call(first);
    }
    Object[] frame = code.newFrame(captured);
    frame[Code.FIRST_ARGUMENT] = first;
    return run(code, frame);
  }

  @Override
  public Object call(Object first, Object second) {
    Code code = lambda.code();
    if (!code.takesExactly(2)) {
      return super.call(first, second);
    }
    Object[] frame = code.newFrame(captured);
    frame[Code.FIRST_ARGUMENT] = first;
    frame[Code.FIRST_ARGUMENT + 1] = second;
    return run(code, frame);
  }

  private Object run(Code code, Object[] frame) {
    Interpreter lisp = lambda.lisp();
    int outer = lisp.enter();
    try {
      return code.body().run(frame);
    } catch (LispError error) {
      error.addFrame(backtraceName());
      throw error;
    } finally {
      lisp.leave(outer);
    }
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
