package dev.wick.lisp.eval;

/** Runs a function's tree, and has it compiled once it has been called often. */
final class InterpretedBody extends Body {
  private final Lambda lambda;
  private final Interpreter lisp;
  private final Node tree;
  private final Heat heat;
  private boolean offered;

  InterpretedBody(Lambda lambda) {
    super(lambda.code());
    this.lambda = lambda;
    this.lisp = lambda.lisp();
    this.tree = lambda.code().body();
    this.heat = lambda.code().heat();
  }

  @Override
  protected Object run(Closure self, Object[] frame) {
    if (!offered && heat.warm()) {
      offered = true;
      lambda.compile();
      return lambda.body().run(self, frame);
    }
    int outer = lisp.enter();
    try {
      Object value = tree.run(frame);
      lisp.leave(outer);
      return value;
    } catch (RuntimeException | Error exit) {
      self.unwind(exit, outer);
      throw exit;
    }
  }
}
