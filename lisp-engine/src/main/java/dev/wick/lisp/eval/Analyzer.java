package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.ControlNodes.Constant;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;

/** Turns the forms of one function, or one top-level form, into a tree of nodes. */
final class Analyzer {
  /** How often the code at hand can run, which decides how far ahead it pays to analyze. */
  enum Runs {
    /**
     * Subforms wait until they are reached, and so see the macros and variables defined by then.
     */
    ONCE,
    OFTEN
  }

  private final Interpreter lisp;
  private final Scope scope;
  private final Runs runs;
  private final Heat heat;

  Analyzer(Interpreter lisp, Object environment, Runs runs) {
    this(lisp, new Scope(environment), runs, new Heat(lisp.tiers()));
  }

  private Analyzer(Interpreter lisp, Scope scope, Runs runs, Heat heat) {
    this.heat = heat;
    this.lisp = lisp;
    this.scope = scope;
    this.runs = runs;
  }

  Interpreter lisp() {
    return lisp;
  }

  Scope scope() {
    return scope;
  }

  Heat heat() {
    return heat;
  }

  Runs runs() {
    return runs;
  }

  /** Returns the analyzer for a loop in this code. */
  Analyzer forLoop() {
    return new Analyzer(lisp, scope, Runs.OFTEN, heat);
  }

  /** Returns the analyzer for a function written inside this code. */
  Analyzer forNestedFunction() {
    return new Analyzer(lisp, new Scope(scope), Runs.OFTEN, new Heat(lisp.tiers()));
  }

  /** Analyzes a subform. If it is malformed, the error comes when it runs, not now. */
  Node analyze(Object form) {
    if (!(form instanceof Cons)) {
      return analyzeExpanded(form);
    }
    if (runs == Runs.ONCE && !isSelfContained(form)) {
      return defer(form);
    }
    int mark = scope.mark();
    int outer = lisp.depth();
    try {
      Object expanded = lisp.macros().expandUnnoticed(form, scope.isLexical());
      if (expanded != form) {
        lisp.enter();
      }
      return analyzeExpanded(expanded);
    } catch (LispError error) {
      if (error.is("quit")) {
        throw error;
      }
      scope.leave(mark);
      return defer(form);
    } finally {
      lisp.leave(outer);
    }
  }

  private static boolean isSelfContained(Object form) {
    return Lists.startsWith(form, "quote") || DefinitionForms.declaresSpecial(form);
  }

  private CallNodes.Deferred defer(Object form) {
    return new CallNodes.Deferred(lisp, form, scope.reify());
  }

  /** Analyzes a form that is no macro call, and signals if it is malformed. */
  Node analyzeExpanded(Object form) {
    if (form instanceof Symbol symbol) {
      return symbol.isConstant() ? new Constant(symbol.value()) : scope.resolve(symbol);
    }
    if (!(form instanceof Cons call)) {
      return new Constant(form);
    }
    if (!(call.car instanceof Symbol name)) {
      return FunctionForms.directCall(this, call);
    }
    Object definition = Functions.indirect(name);
    if (definition instanceof SpecialForm special) {
      return special.analyze(this, name, Lists.toArray(call.cdr));
    }
    CallNodes.Call node = call(name, analyzeAll(Lists.toArray(call.cdr)));
    return definition == NIL ? new CallNodes.LateCall(node, defer(form)) : node;
  }

  CallNodes.Call call(Symbol name, Node... arguments) {
    return new CallNodes.Call(lisp.functions(), name, arguments);
  }

  Node[] analyzeAll(Object[] forms) {
    Node[] nodes = new Node[forms.length];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = analyze(forms[i]);
    }
    return nodes;
  }

  /** Analyzes {@code forms}, from index {@code start} on, as the body of a {@code progn}. */
  Node body(Object[] forms, int start) {
    Node[] steps = analyzeAll(Arrays.copyOfRange(forms, start, forms.length));
    return switch (steps.length) {
      case 0 -> new Constant(NIL);
      case 1 -> steps[0];
      default -> new ControlNodes.Sequence(steps);
    };
  }
}
