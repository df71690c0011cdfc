package dev.wick.lisp.eval;

import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Decides when code moves from the tree interpreter to the compiler. */
public final class Tiers {
  /** The second tier. It returns null for code that is better left to the first. */
  public interface Compiler {
    @Nullable Body compile(Code function);

    /** Returns a node that runs the rest of the loop, in the frame that the tree was using. */
    @Nullable Node compile(ControlNodes.While loop);
  }

  private final Symbol threshold;
  private @Nullable Compiler compiler;

  Tiers(Interpreter lisp) {
    threshold = lisp.intern("wick-compile-threshold");
  }

  public void setCompiler(Compiler compiler) {
    this.compiler = compiler;
  }

  boolean isHot(long runs) {
    return threshold.storedValue() instanceof Long least && runs >= least;
  }

  @Nullable Body compile(Code function) {
    return compiler == null ? null : compiler.compile(function);
  }

  @Nullable Node compile(ControlNodes.While loop) {
    return compiler == null ? null : compiler.compile(loop);
  }
}
