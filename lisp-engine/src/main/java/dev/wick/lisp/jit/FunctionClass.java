package dev.wick.lisp.jit;

import static dev.wick.lisp.value.Symbol.NIL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.eval.Body;
import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Code;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LexicalVariable;
import dev.wick.lisp.value.LispFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the {@link Body} of a compiled function: one static method, and the ways into it. */
final class FunctionClass {
  /** The most arguments that {@link Body} takes without an array. */
  static final int MOST_DIRECT = 4;

  /** Well under the JVM's limit on the parameters of a method. */
  private static final int MOST_PARAMETERS = 100;

  private final Interpreter lisp;
  private final Code function;
  private final ClassBuilder builder = new ClassBuilder(Body.class);

  private FunctionClass(Interpreter lisp, Code function) {
    this.lisp = lisp;
    this.function = function;
  }

  static @Nullable Body define(Interpreter lisp, Code function) {
    Survey survey = new Survey(function.body());
    if (survey.isTooLarge() || function.parameterCount() > MOST_PARAMETERS) {
      return null;
    }
    return new FunctionClass(lisp, function).write(survey);
  }

  private @Nullable Body write(Survey survey) {
    Assembler main = writeMain(survey);
    writeFrameEntry(main);
    if (function.maxArguments() != LispFunction.MANY) {
      int most = Math.min(function.maxArguments(), MOST_DIRECT);
      for (int count = function.minArguments(); count <= most; count++) {
        writeDirectEntry(main, count);
      }
    }
    return (Body) builder.instantiate(function);
  }

  /**
   * Takes the closure and then the parameters, so that each is in the local that matches its slot.
   */
  private Assembler writeMain(Survey survey) {
    Assembler code =
        builder.stub(
            Object.class,
            Assembler.repeated(Object.class, function.parameterCount(), Closure.class));
    code.constant(lisp);
    code.call(Interpreter.class, "enter", int.class);
    int outerDepth = code.keepInt();
    Locals locals = new Locals(code, survey);
    if (survey.readsCaptures()) {
      code.load(0);
      code.call(Closure.class, "captured", Object[].class);
      locals.keepCaptures();
    }
    for (LexicalVariable parameter : survey.outerVariables()) {
      locals.adopt(parameter, parameter.slot());
    }
    Label start = code.here();
    new TreeCompiler(lisp, builder, code, locals).value(function.body());
    Label end = code.here();
    code.constant(lisp);
    code.loadInt(outerDepth);
    code.call(Interpreter.class, "leave", void.class, int.class);
    code.op(ARETURN);

    code.handle(start, end);
    code.op(DUP);
    code.load(0);
    code.op(SWAP);
    code.loadInt(outerDepth);
    code.call(Closure.class, "unwind", void.class, Throwable.class, int.class);
    code.op(ATHROW);
    code.finish();
    return code;
  }

  private void writeFrameEntry(Assembler main) {
    Assembler code = builder.method("run", Object.class, Closure.class, Object[].class);
    code.load(1);
    for (int i = 0; i < function.parameterCount(); i++) {
      code.load(2);
      code.element(Code.FIRST_ARGUMENT + i);
    }
    finishEntry(code, main);
  }

  private void writeDirectEntry(Assembler main, int count) {
    Assembler code =
        builder.method(
            "call", Object.class, Assembler.repeated(Object.class, count, Closure.class));
    code.load(1);
    for (int i = 0; i < function.parameterCount(); i++) {
      if (i < count) {
        code.load(2 + i);
      } else {
        code.constant(NIL);
      }
    }
    finishEntry(code, main);
  }

  private static void finishEntry(Assembler code, Assembler main) {
    code.call(main);
    code.op(ARETURN);
    code.finish();
  }
}
