package dev.wick.lisp.jit;

import dev.wick.lisp.eval.Body;
import dev.wick.lisp.eval.Code;
import dev.wick.lisp.eval.ControlNodes;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Tiers;
import org.jspecify.annotations.Nullable;

/** The second tier. Making one loads nothing: ASM is first needed when something gets hot. */
public final class BytecodeCompiler implements Tiers.Compiler {
  private final Interpreter lisp;

  public BytecodeCompiler(Interpreter lisp) {
    this.lisp = lisp;
  }

  @Override
  public @Nullable Body compile(Code function) {
    return FunctionClass.define(lisp, function);
  }

  @Override
  public @Nullable Node compile(ControlNodes.While loop) {
    return LoopClass.define(lisp, loop);
  }
}
