package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Macros;
import dev.wick.lisp.eval.SpecialForm;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Expands all the macros in a form, under an environment as {@link Macros} describes it. */
final class CodeWalker {
  private final Interpreter lisp;
  private final Object environment;
  private int depth;

  CodeWalker(Interpreter lisp, Object environment) {
    this.lisp = lisp;
    this.environment = environment;
  }

  private CodeWalker within(Object innerEnvironment) {
    CodeWalker inner = new CodeWalker(lisp, innerEnvironment);
    inner.depth = depth;
    return inner;
  }

  Object expandAll(Object form) {
    return body(Lists.of(form)) instanceof Cons expanded ? expanded.car : NIL;
  }

  /** Expands a list of forms, showing the macros in them this walker's environment. */
  private Object body(Object forms) {
    try (DynamicScope scope = lisp.bind("macroexpand-all-environment", environment)) {
      return forms(forms, 0);
    }
  }

  /** Expands the elements of {@code list}, but for the first {@code kept}. */
  private Object forms(Object list, int kept) {
    ListBuilder result = new ListBuilder();
    Object tail = list;
    CycleCheck cycle = new CycleCheck(list);
    for (int i = 0; tail instanceof Cons cons; i++) {
      result.add(i < kept ? cons.car : form(cons.car));
      tail = cycle.next(cons);
    }
    return result.buildOnto(tail);
  }

  private Object form(Object unexpanded) {
    lisp.checkQuit();
    if (++depth > Limits.MAX_NESTING) {
      throw Errors.error("Too deeply nested to expand: over " + Limits.MAX_NESTING + " levels");
    }
    Object expanded = expansion(unexpanded);
    depth--;
    return expanded;
  }

  private Object expansion(Object unexpanded) {
    Object form = lisp.macros().expand(unexpanded, environment);
    if (!(form instanceof Cons call)) {
      return form;
    }
    if (Lists.startsWith(call.car, "lambda")) {
      return new Cons(lambda((Cons) call.car), forms(call.cdr, 0));
    }
    if (!(Functions.indirect(call.car) instanceof SpecialForm special
        && call.cdr instanceof Cons rest)) {
      Object rewritten = lisp.macros().applyCompilerMacro(call);
      return rewritten == call ? forms(call, 1) : form(rewritten);
    }
    return switch (special) {
      case QUOTE -> call;
      case FUNCTION -> function(call, rest.car);
      case COND -> new Cons(call.car, clauses(rest, 0));
      case SETQ -> setq(call);
      case LET, LET_STAR -> new Cons(call.car, let(special, rest));
      case DEFVAR, DEFCONST -> forms(call, 2);
      case CONDITION_CASE -> new Cons(call.car, conditionCase(rest));
      default -> forms(call, 1);
    };
  }

  private Object function(Cons form, Object function) {
    if (Lists.startsWith(function, "lambda")) {
      return Lists.of(form.car, lambda((Cons) function));
    }
    return function instanceof Symbol name
            && Macros.findLocal("function", name, environment) instanceof Cons local
            && local.car instanceof Cons
        ? local.cdr
        : form;
  }

  private Object lambda(Cons lambda) {
    Object parameters = Lists.car(lambda.cdr);
    CodeWalker inner = this;
    for (Object tail = parameters; tail instanceof Cons cons; tail = cons.cdr) {
      inner = inner.hiding(cons.car);
    }
    return new Cons(lambda.car, new Cons(parameters, inner.body(Lists.cdr(lambda.cdr))));
  }

  private Object clauses(Object clauses, int kept) {
    ListBuilder result = new ListBuilder();
    for (Object clause : Lists.toArray(clauses)) {
      result.add(forms(clause, kept));
    }
    return result.build();
  }

  /** Assigning to a symbol macro assigns to the place that it stands for. */
  private Object setq(Cons form) {
    Object[] arguments = Lists.toArray(form.cdr);
    for (int i = 0; i < arguments.length; i += 2) {
      if (arguments[i] instanceof Symbol name
          && lisp.macros().expandOnce(name, environment) != name) {
        return form(new Cons(lisp.intern("setf"), form.cdr));
      }
    }
    return forms(form, 1);
  }

  private Object let(SpecialForm kind, Cons bindingsAndBody) {
    ListBuilder bindings = new ListBuilder();
    CodeWalker inner = this;
    for (Object binding : Lists.toArray(bindingsAndBody.car)) {
      if (binding instanceof Cons pair) {
        CodeWalker forValue = kind == SpecialForm.LET ? this : inner;
        bindings.add(new Cons(pair.car, forValue.body(pair.cdr)));
      } else {
        bindings.add(binding);
      }
      inner = inner.hiding(binding instanceof Cons pair ? pair.car : binding);
    }
    return new Cons(bindings.build(), inner.body(bindingsAndBody.cdr));
  }

  private Object conditionCase(Cons arguments) {
    Object protectedForm = form(Lists.car(arguments.cdr));
    Object handlers = hiding(arguments.car).clauses(Lists.cdr(arguments.cdr), 1);
    return new Cons(arguments.car, new Cons(protectedForm, handlers));
  }

  /** Returns the walker for code in which {@code variable} is bound, and so is no symbol macro. */
  private CodeWalker hiding(Object variable) {
    return variable instanceof Symbol name
            && Macros.findLocal("symbol", name, environment) instanceof Cons entry
        ? within(new Cons(Lists.of(entry.car), environment))
        : this;
  }
}
