package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.ControlNodes.Constant;
import dev.wick.lisp.eval.ControlNodes.Handler;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Analyzes the special forms that decide what runs next. */
final class ControlForms {
  private ControlForms() {}

  static Node conditional(Analyzer analyzer, Object[] forms) {
    return new ControlNodes.If(
        analyzer.analyze(forms[0]), analyzer.analyze(forms[1]), analyzer.body(forms, 2));
  }

  static Node cond(Analyzer analyzer, Object[] clauses, int start) {
    if (start == clauses.length) {
      return new Constant(NIL);
    }
    Object[] clause = Lists.toArray(clauses[start]);
    Node test = analyzer.analyze(Lists.car(clauses[start]));
    return clause.length < 2
        ? new ControlNodes.Or(test, cond(analyzer, clauses, start + 1))
        : new ControlNodes.If(test, analyzer.body(clause, 1), cond(analyzer, clauses, start + 1));
  }

  static Node and(Analyzer analyzer, Object[] forms) {
    Node[] tests = analyzer.analyzeAll(forms);
    Node node = tests.length == 0 ? new Constant(T) : tests[tests.length - 1];
    for (int i = tests.length - 2; i >= 0; i--) {
      node = new ControlNodes.If(tests[i], node, new Constant(NIL));
    }
    return node;
  }

  static Node or(Analyzer analyzer, Object[] forms) {
    Node[] choices = analyzer.analyzeAll(forms);
    Node node = choices.length == 0 ? new Constant(NIL) : choices[choices.length - 1];
    for (int i = choices.length - 2; i >= 0; i--) {
      node = new ControlNodes.Or(choices[i], node);
    }
    return node;
  }

  static Node loop(Analyzer analyzer, Object[] forms) {
    return new ControlNodes.While(
        analyzer.lisp(),
        analyzer.analyze(forms[0]),
        analyzer.body(forms, 1),
        new LoopTier(analyzer.heat()));
  }

  static Node catchTag(Analyzer analyzer, Object[] forms) {
    return new ControlNodes.Catch(
        analyzer.lisp().conditions(), analyzer.analyze(forms[0]), analyzer.body(forms, 1));
  }

  static Node unwindProtect(Analyzer analyzer, Object[] forms) {
    return new ControlNodes.UnwindProtect(
        analyzer.lisp().conditions(), analyzer.analyze(forms[0]), analyzer.body(forms, 1));
  }

  static Node conditionCase(Analyzer analyzer, Object[] forms) {
    Symbol name = Symbol.fromLisp(forms[0]);
    Node body = analyzer.analyze(forms[1]);
    List<Handler> handlers = new ArrayList<>();
    Handler success = null;
    for (int i = 2; i < forms.length; i++) {
      if (Lists.startsWith(forms[i], ":success")) {
        success = handler(analyzer, name, forms[i]);
      } else if (forms[i] != NIL) {
        handlers.add(handler(analyzer, name, forms[i]));
      }
    }
    return new ControlNodes.ConditionCase(
        analyzer.lisp().conditions(), body, handlers.toArray(new Handler[0]), success);
  }

  private static Handler handler(Analyzer analyzer, Symbol name, Object clause) {
    if (!(clause instanceof Cons cons
        && (cons.car instanceof Symbol || cons.car instanceof Cons))) {
      Object printed = analyzer.lisp().call("prin1-to-string", clause, T);
      throw Errors.error("Invalid condition handler: " + printed);
    }
    Scope scope = analyzer.scope();
    int mark = scope.mark();
    boolean lexical = name != NIL && scope.isLexical();
    LexicalVariable input = lexical ? scope.declare(name) : scope.declareUnnamed();
    Node body = analyzer.body(Lists.toArray(cons.cdr), 0);
    scope.leave(mark);
    if (name != NIL && !lexical) {
      body = BindingForms.bindDynamically(analyzer, List.of(name), List.of(input), body);
    }
    return new Handler(cons.car, input, body);
  }
}
