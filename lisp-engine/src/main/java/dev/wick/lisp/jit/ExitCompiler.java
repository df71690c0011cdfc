package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.eval.BindingNodes.LetDynamic;
import dev.wick.lisp.eval.Bindings;
import dev.wick.lisp.eval.Conditions;
import dev.wick.lisp.eval.ControlNodes.Catch;
import dev.wick.lisp.eval.ControlNodes.ConditionCase;
import dev.wick.lisp.eval.ControlNodes.Handler;
import dev.wick.lisp.eval.ControlNodes.UnwindProtect;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import org.objectweb.asm.Label;

/** Writes the instructions for the nodes that act when their body is left early. */
final class ExitCompiler {
  private final TreeCompiler tree;
  private final Assembler code;
  private final Locals locals;

  ExitCompiler(TreeCompiler tree, Assembler code, Locals locals) {
    this.tree = tree;
    this.code = code;
    this.locals = locals;
  }

  void letDynamic(LetDynamic let) {
    Label done = new Label();
    code.constant(let.bindings());
    code.call(Bindings.class, "mark", int.class);
    int mark = code.keepInt();
    Label start = code.here();
    for (int i = 0; i < let.symbols().length; i++) {
      tree.value(let.values()[i]);
      code.constant(let.bindings());
      code.op(SWAP);
      code.constant(let.symbols()[i]);
      code.op(SWAP);
      code.call(Bindings.class, "bind", void.class, Symbol.class, Object.class);
    }
    tree.value(let.body());
    Label end = code.here();
    code.jump(GOTO, done);

    code.handle(start, end);
    unbind(let, mark);
    code.op(ATHROW);
    code.place(done);
    unbind(let, mark);
  }

  private void unbind(LetDynamic let, int mark) {
    code.constant(let.bindings());
    code.loadInt(mark);
    code.call(Bindings.class, "unbindTo", void.class, int.class);
  }

  void catchTag(Catch tagged) {
    Label done = new Label();
    tree.value(tagged.tag());
    code.constant(tagged.conditions());
    code.op(SWAP);
    code.call(Conditions.class, "enterCatch", Cons.class, Object.class);
    int target = code.keep();
    Label start = code.here();
    tree.value(tagged.body());
    Label end = code.here();
    code.constant(tagged.conditions());
    code.load(target);
    code.call(Conditions.class, "leaveCatch", void.class, Cons.class);
    code.jump(GOTO, done);

    code.handle(start, end);
    int exit = code.keep();
    code.constant(tagged.conditions());
    code.load(target);
    code.load(exit);
    code.call(Conditions.class, "leaveCatch", Object.class, Cons.class, Throwable.class);
    code.op(DUP);
    code.jump(IFNONNULL, done);
    code.load(exit);
    code.op(ATHROW);
    code.place(done);
  }

  /** Both ways out of the body meet at one copy of the cleanup, with a value or with an exit. */
  void unwindProtect(UnwindProtect guarded) {
    Label cleanup = new Label();
    Label done = new Label();
    Label start = code.here();
    tree.value(guarded.body());
    Label end = code.here();
    code.op(ACONST_NULL);
    code.jump(GOTO, cleanup);

    code.handle(start, end);
    code.callStatic(Support.class, "unlessHalting", Throwable.class, Throwable.class);
    code.constant(guarded.conditions());
    code.op(SWAP);
    code.call(Conditions.class, "unwinding", Throwable.class, Throwable.class);
    code.op(ACONST_NULL);
    code.op(SWAP);

    code.place(cleanup);
    int exit = code.keep();
    int value = code.keep();
    tree.effect(guarded.cleanup());
    code.load(exit);
    code.jump(IFNULL, done);
    code.load(exit);
    code.op(ATHROW);
    code.place(done);
    code.load(value);
  }

  void conditionCase(ConditionCase guarded) {
    Label succeeded = new Label();
    Label done = new Label();
    Label start = code.here();
    tree.value(guarded.body());
    Label end = code.here();
    code.jump(GOTO, succeeded);

    code.handle(start, end);
    code.constant(guarded.conditions());
    code.op(SWAP);
    code.call(Conditions.class, "asError", LispError.class, Throwable.class);
    int error = code.keep();
    code.constant(guarded);
    code.load(error);
    code.call(ConditionCase.class, "handlerFor", int.class, LispError.class);
    int chosen = code.keepInt();
    for (int index = 0; index < guarded.handlers().length; index++) {
      Label next = new Label();
      code.loadInt(chosen);
      code.integer(index);
      code.jump(IF_ICMPNE, next);
      code.constant(guarded.conditions());
      code.load(error);
      code.call(Conditions.class, "descriptor", Cons.class, LispError.class);
      handler(guarded.handlers()[index]);
      code.jump(GOTO, done);
      code.place(next);
    }
    code.load(error);
    code.op(ATHROW);

    code.place(succeeded);
    if (guarded.success() != null) {
      handler(guarded.success());
    }
    code.place(done);
  }

  private void handler(Handler handler) {
    locals.declare(handler.input());
    tree.value(handler.body());
  }
}
