package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;

import dev.wick.lisp.eval.ControlNodes;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LexicalVariable;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Place;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes a node that takes over a running loop. It copies the variables that the loop uses out of
 * the tree's frame, and puts back those that it assigns however the loop ends.
 */
final class LoopClass {
  private static final int FRAME = 1;

  private LoopClass() {}

  static @Nullable Node define(Interpreter lisp, ControlNodes.While loop) {
    Survey survey = new Survey(loop);
    if (survey.isTooLarge()) {
      return null;
    }
    ClassBuilder builder = new ClassBuilder(Node.class);
    Assembler code = builder.method("run", Object.class, Object[].class);
    Locals locals = readFrame(code, survey);
    Label start = code.here();
    new TreeCompiler(lisp, builder, code, locals).value(loop);
    Label end = code.here();
    writeFrame(code, survey, locals);
    code.op(ARETURN);

    code.handle(start, end);
    writeFrame(code, survey, locals);
    code.op(ATHROW);
    code.finish();
    return (Node) builder.instantiate(null);
  }

  private static Locals readFrame(Assembler code, Survey survey) {
    Locals locals = new Locals(code, survey);
    if (survey.readsCaptures()) {
      code.load(FRAME);
      code.element(Node.CAPTURES);
      code.cast(Object[].class);
      locals.keepCaptures();
    }
    for (LexicalVariable variable : survey.outerVariables()) {
      code.load(FRAME);
      code.element(variable.slot());
      locals.adopt(variable, code.keep());
    }
    return locals;
  }

  private static void writeFrame(Assembler code, Survey survey, Locals locals) {
    for (LexicalVariable variable : survey.outerVariables()) {
      if (survey.isAssigned(variable) && !variable.isBoxed()) {
        code.load(FRAME);
        code.integer(variable.slot());
        locals.pushStored(new Place.Local(variable));
        code.op(AASTORE);
      }
    }
  }
}
