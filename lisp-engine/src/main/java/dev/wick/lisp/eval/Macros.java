package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/**
 * Expands one macro call at a time.
 *
 * <p>An environment is an alist that overrides the global definitions. Its entries are:
 *
 * <ul>
 *   <li>{@code (NAME . EXPANDER)} for a local macro, where a nil expander hides any macro
 *   <li>{@code ((function . NAME) . FORM)} for a local function that FORM evaluates to
 *   <li>{@code ((symbol . NAME) FORM)} for a symbol macro, where no FORM hides an outer one
 * </ul>
 */
public final class Macros {
  private final Interpreter lisp;

  Macros(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Expands {@code form} until it is no macro call. */
  public Object expand(Object form, Object environment) {
    Object expanded = expandOnce(form, environment);
    if (expanded == form) {
      return form;
    }
    int outer = lisp.enter();
    try {
      return expand(expanded, environment);
    } finally {
      lisp.leave(outer);
    }
  }

  /** Expands {@code form} one step, or returns it as it is if it is no macro call. */
  public Object expandOnce(Object form, Object environment) {
    if (form instanceof Symbol symbol) {
      return findLocal("symbol", symbol, environment) instanceof Cons entry
              && entry.cdr instanceof Cons expansion
          ? expansion.car
          : form;
    }
    if (!(form instanceof Cons call && call.car instanceof Symbol head)) {
      return form;
    }
    Object local = findLocal("function", head, environment);
    if (Lists.car(local) instanceof Cons) {
      return new Cons(lisp.intern("funcall"), new Cons(Lists.cdr(local), call.cdr));
    }
    Object expander = local == NIL ? expander(head) : Lists.cdr(local);
    return expander == NIL ? form : lisp.funcall(expander, Lists.toArray(call.cdr));
  }

  /**
   * Returns the innermost entry of {@code environment} that defines {@code name} in a namespace,
   * "function" or "symbol", or nil if none does.
   */
  public static Object findLocal(String namespace, Symbol name, Object environment) {
    CycleCheck cycle = new CycleCheck(environment);
    for (Object tail = environment; tail instanceof Cons link; tail = cycle.next(link)) {
      if (link.car instanceof Cons entry && defines(entry.car, namespace, name)) {
        return entry;
      }
    }
    return NIL;
  }

  private static boolean defines(Object key, String namespace, Symbol name) {
    return key instanceof Cons qualified
        ? qualified.cdr == name && Symbol.is(qualified.car, namespace)
        : key == name && namespace.equals("function");
  }

  /** Returns the function that expands the macro {@code name}, or nil if it is no macro. */
  private Object expander(Symbol name) {
    Object definition = Functions.indirect(name);
    if (Functions.isAutoload(definition) && isMacro(name)) {
      definition = lisp.call("autoload-do-load", definition, name);
    }
    return Lists.startsWith(definition, "macro") ? Lists.cdr(definition) : NIL;
  }

  /** Returns what the function's {@code compiler-macro} makes of {@code call}, or else the call. */
  public Object applyCompilerMacro(Cons call) {
    Object rewriter = call.car instanceof Symbol name ? lisp.get(name, "compiler-macro") : NIL;
    if (rewriter == NIL) {
      return call;
    }
    try {
      return lisp.funcall(rewriter, Lists.toArray(new Cons(call, call.cdr)));
    } catch (LispError error) {
      // The rewrite is optional, and the plain call will report what is wrong with it.
      if (error.is("quit")) {
        throw error;
      }
      return call;
    }
  }

  /** Tells whether {@code designator} names a macro, loaded or not. */
  public static boolean isMacro(Object designator) {
    Object definition = Functions.indirect(designator);
    if (Functions.isAutoload(definition)) {
      Object type = Lists.nth(4, definition);
      return type == T || Symbol.is(type, "macro");
    }
    return Lists.startsWith(definition, "macro");
  }

  /**
   * Expands {@code form} for the evaluator. That happens in the middle of running code, which must
   * neither notice nor sway it.
   */
  Object expandUnnoticed(Object form, boolean lexical) {
    if (!(form instanceof Cons call && call.car instanceof Symbol head)
        || !(isMacro(head) || lisp.get(head, "compiler-macro") != NIL)) {
      return form;
    }
    LispFunction getMatch = lisp.intern("match-data").callable();
    Object match = getMatch == null ? NIL : getMatch.call(T);
    try (DynamicScope scope = lisp.bind("lexical-binding", Symbol.of(lexical))) {
      scope.bind("macroexpand-all-environment", NIL);
      Object expanded = expand(form, NIL);
      Object rewritten = expanded instanceof Cons plain ? applyCompilerMacro(plain) : expanded;
      return rewritten == expanded ? expanded : expandUnnoticed(rewritten, lexical);
    } finally {
      if (match != NIL) {
        lisp.call("set-match-data", match);
      }
    }
  }
}
