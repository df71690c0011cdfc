package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.syntax.LispReader;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;

/**
 * Evaluates forms one after another in a lexical environment, as loading a file does.
 *
 * <p>The environment is what {@code eval} takes: nil for dynamic binding, else t or a list of
 * (SYMBOL . VALUE) cells and of bare symbols that are to be bound dynamically.
 */
public final class TopLevel {
  private final Interpreter lisp;
  private Object environment;

  public TopLevel(Interpreter lisp, Object environment) {
    this.lisp = lisp;
    this.environment = Lists.isList(environment) ? environment : Lists.of(T);
  }

  /** Evaluates {@code form}. A {@code (defvar NAME)} in it holds for the later forms too. */
  public Object eval(Object form) {
    int outer = lisp.enter();
    try {
      return evalExpanded(lisp.macros().expandUnnoticed(form, environment != NIL));
    } finally {
      lisp.leave(outer);
    }
  }

  /** Reads and evaluates each form in {@code source}, and returns the last value. */
  public Object evalSource(String source) {
    LispString text = LispString.of(source);
    LispReader reader = new LispReader(lisp.obarray(), text, 0, text.length());
    Object value = NIL;
    while (reader.skipToForm()) {
      value = eval(reader.read());
    }
    return value;
  }

  private Object evalExpanded(Object form) {
    if (Lists.startsWith(form, "progn")) {
      Object value = NIL;
      for (Object statement : Lists.toArray(Lists.cdr(form))) {
        value = eval(statement);
      }
      return value;
    }
    if (DefinitionForms.declaresSpecial(form) && environment != NIL) {
      environment = new Cons(Lists.nth(1, form), environment);
    }
    Analyzer analyzer = new Analyzer(lisp, environment, Analyzer.Runs.ONCE);
    Node node = analyzer.analyzeExpanded(form);
    return node.run(new Object[analyzer.scope().frameSize()]);
  }
}
