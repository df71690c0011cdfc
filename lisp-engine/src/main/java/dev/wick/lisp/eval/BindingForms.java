package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Analyzes the special forms that bind and assign variables. */
final class BindingForms {
  private BindingForms() {}

  /** One element of a {@code let}'s list. */
  private record Binding(Symbol name, Object value) {
    static Binding parse(Object spec) {
      if (spec instanceof Symbol name) {
        return new Binding(name, NIL);
      }
      if (Lists.cdr(Lists.cdr(spec)) != NIL) {
        List<Object> data = new ArrayList<>(Arrays.asList(Lists.toArray(spec)));
        data.add(0, "`let' bindings can have only one value-form");
        throw new LispError("error", data.toArray());
      }
      return new Binding(Symbol.fromLisp(Lists.car(spec)), Lists.nth(1, spec));
    }
  }

  static Node setq(Analyzer analyzer, Symbol operator, Object[] forms) {
    if (forms.length % 2 != 0) {
      throw Errors.wrongArgumentCount(operator, forms.length);
    }
    Node[] steps = new Node[forms.length / 2];
    for (int i = 0; i < steps.length; i++) {
      Place place = analyzer.scope().resolve(Symbol.fromLisp(forms[2 * i]));
      if (place instanceof Place.Lexical lexical) {
        lexical.variable().markAssigned();
      }
      steps[i] = new BindingNodes.Assign(place, analyzer.analyze(forms[2 * i + 1]));
    }
    return steps.length == 1 ? steps[0] : new ControlNodes.Sequence(steps);
  }

  /** Computes every value into a slot, and only then lets the names take effect. */
  static Node let(Analyzer analyzer, Object[] forms) {
    Scope scope = analyzer.scope();
    Object[] specs = Lists.toArray(forms[0]);
    Symbol[] names = new Symbol[specs.length];
    Node[] values = new Node[specs.length];
    int mark = scope.mark();
    for (int i = 0; i < specs.length; i++) {
      Binding binding = Binding.parse(specs[i]);
      names[i] = binding.name();
      values[i] = analyzer.analyze(binding.value());
      scope.leave(mark + i);
      scope.declareUnnamed();
    }
    scope.leave(mark);

    LexicalVariable[] variables = new LexicalVariable[specs.length];
    List<Symbol> dynamicNames = new ArrayList<>();
    List<LexicalVariable> dynamicValues = new ArrayList<>();
    for (int i = 0; i < specs.length; i++) {
      boolean dynamic = scope.bindsDynamically(names[i]);
      variables[i] = dynamic ? scope.declareUnnamed() : scope.declare(names[i]);
      if (dynamic) {
        dynamicNames.add(names[i]);
        dynamicValues.add(variables[i]);
      }
    }
    Node body = bindDynamically(analyzer, dynamicNames, dynamicValues, analyzer.body(forms, 1));
    scope.leave(mark);
    return new BindingNodes.LetLexical(variables, values, body);
  }

  static Node letStar(Analyzer analyzer, Object[] forms) {
    int mark = analyzer.scope().mark();
    Node node = nest(analyzer, Lists.toArray(forms[0]), 0, forms);
    analyzer.scope().leave(mark);
    return node;
  }

  private static Node nest(Analyzer analyzer, Object[] specs, int start, Object[] forms) {
    if (start == specs.length) {
      return analyzer.body(forms, 1);
    }
    Binding binding = Binding.parse(specs[start]);
    Node[] value = {analyzer.analyze(binding.value())};
    if (analyzer.scope().bindsDynamically(binding.name())) {
      return new BindingNodes.LetDynamic(
          analyzer.lisp().variables().bindings(),
          new Symbol[] {binding.name()},
          value,
          nest(analyzer, specs, start + 1, forms));
    }
    LexicalVariable[] variable = {analyzer.scope().declare(binding.name())};
    return new BindingNodes.LetLexical(variable, value, nest(analyzer, specs, start + 1, forms));
  }

  /**
   * Wraps {@code body} so that {@code names} are bound to what waits in the slots {@code values}.
   */
  static Node bindDynamically(
      Analyzer analyzer, List<Symbol> names, List<LexicalVariable> values, Node body) {
    if (names.isEmpty()) {
      return body;
    }
    Node[] reads = new Node[values.size()];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = new Place.Local(values.get(i));
    }
    return new BindingNodes.LetDynamic(
        analyzer.lisp().variables().bindings(), names.toArray(new Symbol[0]), reads, body);
  }
}
