package dev.wick.lisp.eval;

import dev.wick.lisp.value.Lists;

/**
 * A function as it was written.
 *
 * @param environment the lexical environment as {@link TopLevel} has it: nil under dynamic binding
 * @param parametersAndBody the cdr of the {@code lambda} form
 */
public record LambdaSource(Object environment, Object parametersAndBody) {
  /** Produces a source when it is first needed, so that an image decodes only what is used. */
  public interface Supplier {
    LambdaSource get();
  }

  public Object parameters() {
    return Lists.car(parametersAndBody);
  }

  public Object body() {
    return Lists.cdr(parametersAndBody);
  }
}
