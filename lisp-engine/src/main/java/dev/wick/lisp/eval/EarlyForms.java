package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Runs the {@code eval-and-compile} and {@code eval-when-compile} forms in a function as it is
 * defined. Other macros can wait for the first call, but packages count on these having run once
 * the file is loaded.
 */
final class EarlyForms extends LispFunction {
  /** Ends the search through a form that contains itself. */
  private static final int MOST_SEARCHED = 100_000;

  private final Interpreter lisp;
  private final Symbol lexical;

  private EarlyForms(Interpreter lisp, Symbol lexical) {
    this.lisp = lisp;
    this.lexical = lexical;
  }

  /** Returns the {@code lambda} form with their values in place, or as it is if it has none. */
  static Object runIn(Object lambda, Analyzer analyzer) {
    if (!mayOccurIn(lambda)) {
      return lambda;
    }
    Interpreter lisp = analyzer.lisp();
    Symbol lexical = Symbol.of(analyzer.scope().isLexical());
    Cons macro = new Cons(lisp.intern("eval-and-compile"), new EarlyForms(lisp, lexical));
    // Only a full expansion can tell a form from a clause or a pattern that looks like one.
    try (DynamicScope scope = lisp.bind("lexical-binding", lexical)) {
      Object function = Lists.of(lisp.intern("function"), lambda);
      return Lists.nth(1, lisp.call("macroexpand-all", function, Lists.of(macro)));
    } catch (LispError error) {
      if (error.is("quit")) {
        throw error;
      }
      // The form that failed signals again if a call reaches it.
      return lambda;
    }
  }

  private static boolean mayOccurIn(Object lambda) {
    Deque<Object> forms = new ArrayDeque<>();
    int searched = 0;
    for (Object form = lambda; form != null; form = forms.poll()) {
      if (Lists.startsWith(form, "eval-and-compile")
          || Lists.startsWith(form, "eval-when-compile")) {
        return true;
      }
      Object tail = Lists.startsWith(form, "quote") || Lists.startsWith(form, "`") ? NIL : form;
      for (; tail instanceof Cons cons && searched++ < MOST_SEARCHED; tail = cons.cdr) {
        if (cons.car instanceof Cons) {
          forms.push(cons.car);
        }
      }
    }
    return false;
  }

  /** Expands {@code eval-and-compile}, whose global definition only runs its body in place. */
  @Override
  public Object apply(Object[] body) {
    Object form = new Cons(lisp.intern("progn"), Lists.of(body));
    return Lists.of(lisp.intern("quote"), new TopLevel(lisp, lexical).eval(form));
  }

  @Override
  public Object printedAs() {
    return lisp.intern("eval-and-compile");
  }
}
