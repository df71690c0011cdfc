package dev.wick.lisp.jit;

import static dev.wick.lisp.value.Symbol.NIL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.builtin.number.Arithmetic;
import dev.wick.lisp.builtin.number.Comparison;
import dev.wick.lisp.eval.Body;
import dev.wick.lisp.eval.CallNodes.Call;
import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;

/**
 * Writes the static methods through which compiled code calls functions. Each first checks that the
 * callee is still what it was, and otherwise makes the call as the tree would.
 */
final class CallStubs {
  /** A call with more arguments passes them in an array, with no stub. */
  static final int MOST_ARGUMENTS = 16;

  private static final int DIRECT_BUILTIN_ARGUMENTS = 3;

  private final Interpreter lisp;
  private final ClassBuilder builder;
  private final Map<String, Map<Symbol, Assembler>> written = new HashMap<>();

  CallStubs(Interpreter lisp, ClassBuilder builder) {
    this.lisp = lisp;
    this.builder = builder;
  }

  /** Returns the stubs of one kind and argument count, which calls of one name can share. */
  private Map<Symbol, Assembler> written(String kind, Call call) {
    String key = kind + call.arguments().length;
    written.putIfAbsent(key, new HashMap<>());
    return Objects.requireNonNull(written.get(key));
  }

  /** Returns a method that takes the values of the arguments and makes {@code call}. */
  Assembler boxed(Call call) {
    Assembler code = written("boxed", call).get(call.name());
    if (code != null) {
      return code;
    }
    int count = call.arguments().length;
    code = builder.stub(Object.class, Assembler.repeated(Object.class, count));
    Primitive builtin = call.name().callable() instanceof Primitive direct ? direct : null;
    boolean indirect = builtin != null && builtin.name().equals("funcall");
    if (builtin != null && builtin.accepts(count) && ClassBuilder.canName(builtin.getClass())) {
      Label redefined = guard(code, call);
      if (indirect) {
        writeFuncall(code, count);
      } else {
        writeBuiltin(code, call, builtin);
      }
      code.place(redefined);
    } else {
      code.constant(call.name());
      code.call(Symbol.class, "callable", LispFunction.class);
      callIfClosure(code, code.keep(), 0, count);
    }
    code.constant(call);
    code.call(Call.class, "target", LispFunction.class);
    callFunction(code, 0, count);
    code.finish();
    // The JVM learns what each stub calls, so every funcall is better off with its own.
    if (!indirect) {
      written("boxed", call).put(call.name(), code);
    }
    return code;
  }

  /** Returns a method that takes the arguments as fixnums and gives one, as in {@link Fixnums}. */
  Assembler unboxed(Call call, Operator operator) {
    Assembler code = written("unboxed", call).get(call.name());
    if (code != null) {
      return code;
    }
    int count = call.arguments().length;
    code = builder.stub(long.class, Assembler.repeated(long.class, count));
    Label redefined = guard(code, call);
    code.loadLong(0);
    if (count == 1) {
      code.callStatic(Fixnums.class, operator.method(), long.class, long.class);
    }
    for (int i = 1; i < count; i++) {
      code.loadLong(2 * i);
      code.callStatic(Fixnums.class, operator.method(), long.class, long.class, long.class);
    }
    code.op(LRETURN);
    code.place(redefined);
    code.raw().visitLdcInsn(Fixnums.NONE);
    code.op(LRETURN);
    code.finish();
    written("unboxed", call).put(call.name(), code);
    return code;
  }

  /** Returns a method that takes two fixnums, each followed by its box, and compares them. */
  Assembler comparison(Call call, Operator operator) {
    Assembler code = written("comparison", call).get(call.name());
    if (code != null) {
      return code;
    }
    Assembler general = boxed(call);
    code = builder.stub(boolean.class, long.class, Object.class, long.class, Object.class);
    Operand left = new Operand.Pair(0, 2);
    Operand right = new Operand.Pair(3, 5);
    Label otherwise = guard(code, call);
    left.pushFixnum(code);
    right.pushFixnum(code);
    code.callStatic(Fixnums.class, "both", boolean.class, long.class, long.class);
    code.jump(IFEQ, otherwise);
    left.pushFixnum(code);
    right.pushFixnum(code);
    code.callStatic(Fixnums.class, operator.method(), boolean.class, long.class, long.class);
    code.op(IRETURN);
    code.place(otherwise);
    left.pushValue(code);
    right.pushValue(code);
    code.call(general);
    code.callStatic(Support.class, "isTrue", boolean.class, Object.class);
    code.op(IRETURN);
    code.finish();
    written("comparison", call).put(call.name(), code);
    return code;
  }

  /**
   * Tells whether {@code call} reads or writes an element of an array, as things are defined now.
   */
  static boolean indexes(Call call) {
    return call.name().callable() instanceof Primitive builtin
        && (builtin.name().equals("aref") || builtin.name().equals("aset"))
        && builtin.accepts(call.arguments().length);
  }

  /** Returns a method that takes an array, an index followed by its box, and any new element. */
  Assembler indexed(Call call) {
    Assembler code = written("indexed", call).get(call.name());
    if (code != null) {
      return code;
    }
    Assembler general = boxed(call);
    boolean stores = call.arguments().length == 3;
    code =
        stores
            ? builder.stub(Object.class, Object.class, long.class, Object.class, Object.class)
            : builder.stub(Object.class, Object.class, long.class, Object.class);
    Operand index = new Operand.Pair(1, 3);
    Label otherwise = guard(code, call);
    code.load(0);
    index.pushFixnum(code);
    if (stores) {
      code.load(4);
      code.callStatic(
          Fixnums.class, "setElement", Object.class, Object.class, long.class, Object.class);
    } else {
      code.callStatic(Fixnums.class, "element", Object.class, Object.class, long.class);
    }
    int result = code.keep();
    code.load(result);
    code.jump(IFNULL, otherwise);
    code.load(result);
    code.op(ARETURN);
    code.place(otherwise);
    code.load(0);
    index.pushValue(code);
    loadAll(code, 4, stores ? 1 : 0);
    code.call(general);
    code.op(ARETURN);
    code.finish();
    written("indexed", call).put(call.name(), code);
    return code;
  }

  /** Jumps to the returned label if the callee has been redefined since now. */
  private static Label guard(Assembler code, Call call) {
    Label redefined = new Label();
    code.constant(call.name());
    code.call(Symbol.class, "callable", LispFunction.class);
    code.constant(Objects.requireNonNull(call.name().callable()));
    code.jump(IF_ACMPNE, redefined);
    return redefined;
  }

  private void writeBuiltin(Assembler code, Call call, Primitive builtin) {
    Operator operator = Operator.of(call);
    int count = call.arguments().length;
    if (operator != null && operator.isComparison()) {
      loadAll(code, 0, count);
      code.callStatic(
          Comparison.class, operator.method(), boolean.class, Object.class, Object.class);
      code.callStatic(Symbol.class, "of", Symbol.class, boolean.class);
    } else if (operator != null && operator.hasFloatPath()) {
      writeFold(code, operator, count);
    } else if (builtin.isDirect()) {
      code.constant(builtin);
      loadAll(code, 0, count);
      for (int i = count; i < DIRECT_BUILTIN_ARGUMENTS; i++) {
        code.constant(NIL);
      }
      code.call(
          builtin.getClass(),
          builtin.entryName(),
          Object.class,
          Assembler.repeated(Object.class, DIRECT_BUILTIN_ARGUMENTS));
    } else {
      code.constant(builtin);
      code.arrayOfLocals(0, count);
      code.call(builtin.getClass(), builtin.entryName(), Object.class, Object[].class);
    }
    code.op(ARETURN);
  }

  private void writeFold(Assembler code, Operator operator, int count) {
    for (int i = 1; i < count; i++) {
      code.constant(lisp);
    }
    code.load(0);
    for (int i = 1; i < count; i++) {
      code.load(i);
      code.callStatic(
          Arithmetic.class,
          operator.method(),
          Object.class,
          Interpreter.class,
          Object.class,
          Object.class);
    }
  }

  private void writeFuncall(Assembler code, int count) {
    code.constant(lisp.functions());
    code.load(0);
    code.call(Functions.class, "resolve", LispFunction.class, Object.class);
    int function = code.keep();
    callIfClosure(code, function, 1, count - 1);
    code.load(function);
    callFunction(code, 1, count - 1);
  }

  /** Calls the body from here, not through the closure, so that the JVM can inline it. */
  private static void callIfClosure(Assembler code, int function, int first, int count) {
    if (count > FunctionClass.MOST_DIRECT) {
      return;
    }
    Label otherwise = new Label();
    code.load(function);
    code.jumpUnlessInstance(Closure.class, otherwise);
    code.load(function);
    code.cast(Closure.class);
    code.op(DUP);
    code.call(Closure.class, "body", Body.class);
    code.op(SWAP);
    loadAll(code, first, count);
    code.call(
        Body.class, "call", Object.class, Assembler.repeated(Object.class, count, Closure.class));
    code.op(ARETURN);
    code.place(otherwise);
  }

  /** Calls the function on top of the stack, and returns its value. */
  private static void callFunction(Assembler code, int first, int count) {
    if (count <= DIRECT_BUILTIN_ARGUMENTS) {
      loadAll(code, first, count);
      code.call(LispFunction.class, "call", Object.class, Assembler.repeated(Object.class, count));
    } else {
      code.arrayOfLocals(first, count);
      code.call(LispFunction.class, "apply", Object.class, Object[].class);
    }
    code.op(ARETURN);
  }

  private static void loadAll(Assembler code, int first, int count) {
    for (int i = 0; i < count; i++) {
      code.load(first + i);
    }
  }
}
