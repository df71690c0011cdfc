package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.ControlNodes.Constant;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Analyzes lambda expressions. */
final class FunctionForms {
  private FunctionForms() {}

  static Node function(Analyzer analyzer, Object function) {
    if (!Lists.startsWith(function, "lambda")) {
      return new Constant(function);
    }
    boolean lazy = analyzer.runs() == Analyzer.Runs.ONCE;
    Object parametersAndBody = Lists.cdr(lazy ? EarlyForms.runIn(function, analyzer) : function);
    Node documented = ComputedDocstring.analyze(analyzer, parametersAndBody);
    if (documented != null) {
      return documented;
    }
    Scope scope = analyzer.scope();
    if (lazy) {
      return new CallNodes.MakeLazyClosure(analyzer.lisp(), parametersAndBody, scope.reify());
    }
    Analyzer nested = analyzer.forNestedFunction();
    Code code = analyzeBody(nested, parametersAndBody);
    Place.Lexical[] captures = nested.scope().captures();
    LambdaSource source = new LambdaSource(scope.environment(), parametersAndBody);
    return new CallNodes.MakeClosure(new Lambda(analyzer.lisp(), source, code, captures), captures);
  }

  /** Analyzes a call whose head is a function, not the name of one. */
  static Node directCall(Analyzer analyzer, Cons call) {
    if (!Functions.isFunction(call.car)) {
      throw new LispError("invalid-function", call.car);
    }
    Interpreter lisp = analyzer.lisp();
    Object head = Lists.of(lisp.intern("function"), call.car);
    return analyzer.analyzeExpanded(new Cons(lisp.intern("funcall"), new Cons(head, call.cdr)));
  }

  static Node interactive(Analyzer analyzer, Object[] forms) {
    // The spec does not run here, but the closure must capture the variables that it mentions.
    if (forms.length > 0 && analyzer.scope().isNested()) {
      analyzer.analyze(forms[0]);
    }
    return new Constant(NIL);
  }

  /** Analyzes a function with an analyzer whose scope is still empty. */
  static Code analyzeBody(Analyzer analyzer, Object parametersAndBody) {
    Parameters parameters =
        parametersAndBody instanceof Cons written ? Parameters.parse(written.car) : null;
    if (parameters == null) {
      throw new LispError(
          "invalid-function", new Cons(analyzer.lisp().intern("lambda"), parametersAndBody));
    }
    Scope scope = analyzer.scope();
    List<LexicalVariable> variables = new ArrayList<>();
    for (Symbol name : parameters.names()) {
      variables.add(scope.isLexical() ? scope.declare(name) : scope.declareUnnamed());
    }
    Node body = analyzer.body(Lists.toArray(parametersAndBody), 1);
    if (!scope.isLexical()) {
      body = BindingForms.bindDynamically(analyzer, parameters.names(), variables, body);
    }
    return new Code(parameters, boxArguments(variables, body), scope.frameSize(), analyzer.heat());
  }

  /** Callers put bare values into the frame, so a parameter that needs a box gets it on entry. */
  private static Node boxArguments(List<LexicalVariable> parameters, Node body) {
    Node node = body;
    for (LexicalVariable parameter : parameters) {
      if (parameter.isBoxed()) {
        Node bare = new Place.Local(new LexicalVariable(parameter.symbol(), parameter.slot()));
        node =
            new BindingNodes.LetLexical(new LexicalVariable[] {parameter}, new Node[] {bare}, node);
      }
    }
    return node;
  }
}
