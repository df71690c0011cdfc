package dev.wick.lisp.jit;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.eval.CallNodes.Call;
import dev.wick.lisp.eval.ControlNodes;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Place;
import dev.wick.lisp.value.LispFunction;
import java.util.Arrays;
import org.objectweb.asm.Label;

/** Writes the instructions for function calls, and for arithmetic on unboxed fixnums. */
final class CallCompiler {
  private final TreeCompiler tree;
  private final Assembler code;
  private final Locals locals;
  private final CallStubs stubs;

  CallCompiler(TreeCompiler tree, Assembler code, Locals locals, CallStubs stubs) {
    this.tree = tree;
    this.code = code;
    this.locals = locals;
    this.stubs = stubs;
  }

  /** Leaves the value of {@code call} on the stack. */
  void call(Call call) {
    Operator operator = Operator.arithmetic(call);
    if (operator != null) {
      operand(call).pushValue(code);
    } else if (CallStubs.indexes(call)) {
      index(call);
    } else if (call.arguments().length <= CallStubs.MOST_ARGUMENTS) {
      pushAll(call.arguments());
      code.call(stubs.boxed(call));
    } else {
      array(call.arguments());
      code.constant(call);
      code.call(Call.class, "target", LispFunction.class);
      code.op(SWAP);
      code.call(LispFunction.class, "apply", Object.class, Object[].class);
    }
  }

  private void index(Call call) {
    Operand[] operands = operands(call.arguments());
    operands[0].pushValue(code);
    operands[1].pushFixnum(code);
    operands[1].pushBox(code);
    if (operands.length > 2) {
      operands[2].pushValue(code);
    }
    code.call(stubs.indexed(call));
  }

  private void pushAll(Node[] nodes) {
    int waiting = nodes.length;
    while (waiting > 1 && !locals.survey().needsEmptyStack(nodes[waiting - 1])) {
      waiting--;
    }
    int next = 0;
    if (waiting > 1) {
      int first = keepAll(Arrays.copyOf(nodes, waiting));
      for (; next < waiting; next++) {
        code.load(first + next);
      }
    }
    for (; next < nodes.length; next++) {
      tree.value(nodes[next]);
    }
  }

  /** Leaves an array of the values of {@code nodes} on the stack. */
  void array(Node[] nodes) {
    code.arrayOfLocals(keepAll(nodes), nodes.length);
  }

  /** Puts the values of {@code nodes} in consecutive locals, and returns the first. */
  private int keepAll(Node[] nodes) {
    int first = code.mark();
    for (Node node : nodes) {
      tree.value(node);
      code.keep();
    }
    return first;
  }

  /** Leaves a Java boolean on the stack. */
  void compare(Call call, Operator operator) {
    int mark = code.mark();
    for (Operand operand : operands(call.arguments())) {
      operand.pushFixnum(code);
      operand.pushBox(code);
    }
    code.call(stubs.comparison(call, operator));
    code.release(mark);
  }

  /** Puts the value of {@code node} in {@code target}. If the node signals, that is left alone. */
  void storeNumber(Node node, Operand.Pair target) {
    int mark = code.mark();
    Operator operator = Operator.arithmetic(node);
    if (operator == null) {
      target.copyFrom(operand(node), code);
    } else {
      compute((Call) node, operator, target);
    }
    code.release(mark);
  }

  private void compute(Call call, Operator operator, Operand.Pair target) {
    Operand[] operands = operands(call.arguments());
    Label general = new Label();
    Label end = new Label();
    for (Operand operand : operands) {
      operand.pushFixnum(code);
    }
    code.call(stubs.unboxed(call, operator));
    code.op(DUP2);
    code.raw().visitLdcInsn(Fixnums.NONE);
    code.op(LCMP);
    code.jump(IFEQ, general);
    code.storeLong(target.fixnum());
    code.op(ACONST_NULL);
    code.store(target.box());
    code.jump(GOTO, end);

    code.place(general);
    code.op(POP2);
    for (Operand operand : operands) {
      operand.pushValue(code);
    }
    code.call(stubs.boxed(call));
    target.storeValue(code);
    code.place(end);
  }

  private Operand[] operands(Node[] nodes) {
    Operand[] operands = new Operand[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      operands[i] = operand(nodes[i]);
      if (mayBeAssignedLater(nodes, i)) {
        Operand.Pair copy = Operand.Pair.allocate(code);
        copy.copyFrom(operands[i], code);
        operands[i] = copy;
      }
    }
    return operands;
  }

  /** Tells whether an argument is a variable that a later argument might change before the call. */
  private boolean mayBeAssignedLater(Node[] nodes, int index) {
    if (!(nodes[index] instanceof Place.Local local
        && locals.survey().isAssigned(local.variable()))) {
      return false;
    }
    for (int later = index + 1; later < nodes.length; later++) {
      if (!(nodes[later] instanceof Place || nodes[later] instanceof ControlNodes.Constant)) {
        return true;
      }
    }
    return false;
  }

  private Operand operand(Node node) {
    if (node instanceof ControlNodes.Constant constant) {
      return new Operand.Literal(constant.value());
    }
    Operand variable = locals.direct(node);
    if (variable != null) {
      return variable;
    }
    if (Operator.arithmetic(node) != null) {
      Operand.Pair result = Operand.Pair.allocate(code);
      storeNumber(node, result);
      return result;
    }
    tree.value(node);
    return new Operand.Boxed(code.keep());
  }
}
