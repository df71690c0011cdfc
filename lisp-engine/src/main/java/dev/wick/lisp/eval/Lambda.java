package dev.wick.lisp.eval;

import dev.wick.lisp.value.Cons;
import org.jspecify.annotations.Nullable;

/** What all the closures of one {@code lambda} form share: its source and its analyzed code. */
public final class Lambda {
  private final Interpreter lisp;
  private final LambdaSource.Supplier supplier;
  private final Place.Lexical[] captures;
  private @Nullable LambdaSource source;
  private @Nullable Code code;
  private @Nullable Body body;

  /** Makes a function that is analyzed on its first call. */
  Lambda(Interpreter lisp, LambdaSource.Supplier supplier) {
    this.lisp = lisp;
    this.supplier = supplier;
    this.captures = new Place.Lexical[0];
  }

  /** Makes a function that was analyzed along with the one around it. */
  Lambda(Interpreter lisp, LambdaSource source, Code code, Place.Lexical[] captures) {
    this.lisp = lisp;
    this.supplier = new Known(source);
    this.captures = captures;
    this.code = code;
  }

  record Known(LambdaSource source) implements LambdaSource.Supplier {
    @Override
    public LambdaSource get() {
      return source;
    }
  }

  Interpreter lisp() {
    return lisp;
  }

  Body body() {
    return body != null ? body : startInterpreting();
  }

  private Body startInterpreting() {
    body = new InterpretedBody(this);
    return body;
  }

  /** Compiles the function, unless that has been done. If it cannot be, the tree stays in use. */
  void compile() {
    if (body() instanceof InterpretedBody) {
      Body compiled = lisp.tiers().compile(code());
      body = compiled == null ? body : compiled;
    }
  }

  Code code() {
    if (code == null) {
      LambdaSource written = source();
      Analyzer analyzer = new Analyzer(lisp, written.environment(), Analyzer.Runs.OFTEN);
      code = FunctionForms.analyzeBody(analyzer, written.parametersAndBody());
    }
    return code;
  }

  private LambdaSource source() {
    if (source == null) {
      source = supplier.get();
    }
    return source;
  }

  /** Returns the source, with what one closure has {@code captured} added to its environment. */
  LambdaSource sourceWith(Object[] captured) {
    Object environment = source().environment();
    for (int i = captures.length - 1; i >= 0; i--) {
      LexicalVariable variable = captures[i].variable();
      Object cell = variable.isBoxed() ? captured[i] : new Cons(variable.symbol(), captured[i]);
      environment = new Cons(cell, environment);
    }
    return new LambdaSource(environment, source().parametersAndBody());
  }
}
