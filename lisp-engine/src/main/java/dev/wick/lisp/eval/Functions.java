package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Finds what a function designator means: through aliases, autoloads and lambda lists. */
public final class Functions {
  private final Interpreter lisp;

  Functions(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Follows aliases to a definition, which is nil if there is none. */
  public static Object indirect(Object designator) {
    Object fast = designator;
    Object slow = designator;
    for (int steps = 1; fast instanceof Symbol symbol && symbol != NIL; steps++) {
      fast = symbol.function();
      if (steps % 2 == 0) {
        slow = ((Symbol) slow).function();
        if (fast == slow && fast != NIL) {
          throw new LispError("cyclic-function-indirection", designator);
        }
      }
    }
    return fast;
  }

  /** Returns the function that {@code funcall} would call, loading it first if need be. */
  public LispFunction resolve(Object designator) {
    if (designator instanceof LispFunction function) {
      return function;
    }
    LispFunction direct = designator instanceof Symbol symbol ? symbol.callable() : null;
    return direct != null ? direct : resolveIndirectly(designator);
  }

  private LispFunction resolveIndirectly(Object designator) {
    Object definition = indirect(designator);
    if (designator instanceof Symbol && isAutoload(definition)) {
      definition = lisp.call("autoload-do-load", definition, designator);
    }
    if (definition instanceof LispFunction function) {
      return function;
    }
    if (!isLambdaList(definition)) {
      throw new LispError(definition == NIL ? "void-function" : "invalid-function", designator);
    }
    Closure closure = Closure.of(lisp, (Cons) definition);
    if (designator instanceof Symbol symbol && symbol.function() == definition) {
      symbol.cacheCallable(closure);
    }
    return closure;
  }

  /** As {@link #resolve}, but a designator that names no function only signals when called. */
  public LispFunction resolveWhenCalled(Object designator) {
    Object definition = indirect(designator);
    if (definition instanceof LispFunction || isLambdaList(definition)) {
      return resolve(designator);
    }
    return new LispFunction() {
      @Override
      public Object apply(Object[] arguments) {
        return lisp.funcall(designator, arguments);
      }

      @Override
      public Object printedAs() {
        return designator;
      }
    };
  }

  /** Tells whether {@code funcall} accepts {@code designator}. */
  public static boolean isFunction(Object designator) {
    Object definition = indirect(designator);
    if (isAutoload(definition)) {
      return designator instanceof Symbol && Lists.nth(4, definition) == NIL;
    }
    return definition instanceof LispFunction || isLambdaList(definition);
  }

  public static boolean isAutoload(Object definition) {
    return Lists.startsWith(definition, "autoload");
  }

  /**
   * Tells whether {@code definition} is a list that starts with {@code lambda} or {@code closure}.
   */
  public static boolean isLambdaList(Object definition) {
    return Lists.startsWith(definition, "lambda") || Lists.startsWith(definition, "closure");
  }
}
