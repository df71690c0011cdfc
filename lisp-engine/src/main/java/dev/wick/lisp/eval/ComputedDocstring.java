package dev.wick.lisp.eval;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import org.jspecify.annotations.Nullable;

/** Makes the closures of a function whose body starts with {@code (:documentation FORM)}. */
final class ComputedDocstring extends LispFunction {
  private final Interpreter lisp;
  private final Object parameters;
  private final Object body;

  private ComputedDocstring(Interpreter lisp, Object parameters, Object body) {
    this.lisp = lisp;
    this.parameters = parameters;
    this.body = body;
  }

  /** Returns the node that makes such a closure, or null if this is an ordinary function. */
  static @Nullable Node analyze(Analyzer analyzer, Object parametersAndBody) {
    if (!(parametersAndBody instanceof Cons written
        && written.cdr instanceof Cons body
        && Lists.startsWith(body.car, ":documentation"))) {
      return null;
    }
    Interpreter lisp = analyzer.lisp();
    return analyzer.call(
        lisp.intern("funcall"),
        new ControlNodes.Constant(new ComputedDocstring(lisp, written.car, body.cdr)),
        analyzer.analyze(Lists.nth(1, body.car)),
        analyzer.scope().reify());
  }

  /** Takes the docstring and the lexical environment. */
  @Override
  public Object apply(Object[] arguments) {
    Cons documented = new Cons(LispString.fromLisp(arguments[0]), body);
    return Closure.of(lisp, new LambdaSource(arguments[1], new Cons(parameters, documented)));
  }

  @Override
  public Object printedAs() {
    return lisp.intern(":documentation");
  }
}
