package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.ControlNodes.Constant;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Analyzes {@code defvar} and {@code defconst}. */
final class DefinitionForms {
  private DefinitionForms() {}

  /** Tells whether {@code form} is {@code (defvar NAME)}, which only speaks to the analyzer. */
  static boolean declaresSpecial(Object form) {
    return Lists.startsWith(form, "defvar")
        && Lists.cdr(form) instanceof Cons rest
        && rest.car instanceof Symbol
        && rest.cdr == NIL;
  }

  static Node defvar(Analyzer analyzer, Object[] forms) {
    Symbol name = Symbol.fromLisp(forms[0]);
    analyzer.scope().declareSpecial(name);
    if (forms.length == 1) {
      return new Constant(name);
    }
    Variables variables = analyzer.lisp().variables();
    Node define =
        new BindingNodes.Define(
            variables, name, analyzer.analyze(forms[1]), /* overwrites= */ false);
    return documented(analyzer, define, forms);
  }

  static Node defconst(Analyzer analyzer, Object[] forms) {
    Symbol name = Symbol.fromLisp(forms[0]);
    analyzer.scope().declareSpecial(name);
    Variables variables = analyzer.lisp().variables();
    Node define =
        new BindingNodes.Define(
            variables, name, analyzer.analyze(forms[1]), /* overwrites= */ true);
    return new ControlNodes.Prog1(
        documented(analyzer, define, forms), put(analyzer, name, "risky-local-variable", T));
  }

  private static Node documented(Analyzer analyzer, Node define, Object[] forms) {
    if (forms.length > 3) {
      throw Errors.error("Too many arguments");
    }
    Symbol note = analyzer.lisp().intern("load--note-variable");
    Node noted = new ControlNodes.Prog1(define, analyzer.call(note, new Constant(forms[0])));
    return forms.length < 3 || forms[2] == NIL
        ? noted
        : new ControlNodes.Prog1(
            noted, put(analyzer, forms[0], "variable-documentation", forms[2]));
  }

  private static Node put(Analyzer analyzer, Object name, String property, Object value) {
    Interpreter lisp = analyzer.lisp();
    return analyzer.call(
        lisp.intern("put"),
        new Constant(name),
        new Constant(lisp.intern(property)),
        new Constant(value));
  }
}
