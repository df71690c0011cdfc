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
  private int pauses;

  Tiers(Interpreter lisp) {
    threshold = lisp.intern("wick-compile-threshold");
  }

  public void setCompiler(Compiler compiler) {
    this.compiler = compiler;
  }

  /**
   * Notes a wait for the user. Code that runs a little for each key never gets hot, since compiling
   * it would delay one key by more than it saves on all the others.
   */
  public void notePause() {
    pauses++;
  }

  int pauses() {
    return pauses;
  }

  boolean isOn() {
    return threshold.storedValue() instanceof Long;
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
