package dev.wick.lisp.jit;

import static dev.wick.lisp.value.Symbol.NIL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.wick.lisp.eval.BindingNodes;
import dev.wick.lisp.eval.BindingNodes.Assign;
import dev.wick.lisp.eval.BindingNodes.Box;
import dev.wick.lisp.eval.BindingNodes.Define;
import dev.wick.lisp.eval.BindingNodes.LetDynamic;
import dev.wick.lisp.eval.BindingNodes.LetLexical;
import dev.wick.lisp.eval.CallNodes.Call;
import dev.wick.lisp.eval.CallNodes.Deferred;
import dev.wick.lisp.eval.CallNodes.LateCall;
import dev.wick.lisp.eval.CallNodes.MakeClosure;
import dev.wick.lisp.eval.ControlNodes.Catch;
import dev.wick.lisp.eval.ControlNodes.ConditionCase;
import dev.wick.lisp.eval.ControlNodes.Constant;
import dev.wick.lisp.eval.ControlNodes.If;
import dev.wick.lisp.eval.ControlNodes.Or;
import dev.wick.lisp.eval.ControlNodes.Prog1;
import dev.wick.lisp.eval.ControlNodes.Sequence;
import dev.wick.lisp.eval.ControlNodes.UnwindProtect;
import dev.wick.lisp.eval.ControlNodes.While;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Lambda;
import dev.wick.lisp.eval.LexicalVariable;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Place;
import org.objectweb.asm.Label;

/**
 * Writes the instructions for a tree. A node is compiled for its value, its effect or its truth.
 */
final class TreeCompiler {
  private enum Use {
    VALUE,
    EFFECT
  }

  private final Assembler code;
  private final Locals locals;
  private final CallCompiler calls;
  private final ExitCompiler exits;

  TreeCompiler(Interpreter lisp, ClassBuilder builder, Assembler code, Locals locals) {
    this.code = code;
    this.locals = locals;
    this.calls = new CallCompiler(this, code, locals, new CallStubs(lisp, builder));
    this.exits = new ExitCompiler(this, code, locals);
  }

  /** Leaves the value of {@code node} on the stack. */
  void value(Node node) {
    compile(node, Use.VALUE);
  }

  void effect(Node node) {
    compile(node, Use.EFFECT);
  }

  /** Jumps to {@code target} if the truth of {@code node} is {@code wanted}, and else goes on. */
  private void branch(Node node, boolean wanted, Label target) {
    Operator operator = Operator.of(node);
    Label onward = new Label();
    if (operator != null && operator.isComparison()) {
      calls.compare((Call) node, operator);
      code.jump(wanted ? IFNE : IFEQ, target);
    } else if (node instanceof If and
        && and.otherwise() instanceof Constant last
        && last.value() == NIL) {
      branch(and.test(), false, wanted ? onward : target);
      branch(and.then(), wanted, target);
    } else if (node instanceof Or or) {
      branch(or.first(), true, wanted ? target : onward);
      branch(or.second(), wanted, target);
    } else {
      value(node);
      code.constant(NIL);
      code.jump(wanted ? IF_ACMPNE : IF_ACMPEQ, target);
    }
    code.place(onward);
  }

  private void compile(Node node, Use use) {
    int mark = code.mark();
    if (node instanceof Sequence sequence && sequence.steps().length > 0) {
      Node[] steps = sequence.steps();
      for (int i = 0; i < steps.length; i++) {
        compile(steps[i], i == steps.length - 1 ? use : Use.EFFECT);
      }
    } else if (node instanceof If choice) {
      choice(choice, use);
    } else if (node instanceof LetLexical let) {
      for (int i = 0; i < let.variables().length; i++) {
        bind(let.variables()[i], let.values()[i]);
      }
      compile(let.body(), use);
    } else if (node instanceof Assign assign) {
      assign(assign, use);
    } else if (use == Use.VALUE || !(node instanceof Constant)) {
      expression(node);
      if (use == Use.EFFECT) {
        code.op(POP);
      }
    }
    code.release(mark);
  }

  private void expression(Node node) {
    if (node instanceof Constant constant) {
      code.constant(constant.value());
    } else if (node instanceof Place place) {
      locals.read(place);
    } else if (node instanceof Call call) {
      calls.call(call);
    } else if (node instanceof Or or) {
      either(or);
    } else if (node instanceof While loop) {
      loop(loop);
    } else if (node instanceof Prog1 prog1) {
      value(prog1.first());
      int first = code.keep();
      effect(prog1.rest());
      code.load(first);
    } else if (node instanceof LetDynamic let) {
      exits.letDynamic(let);
    } else if (node instanceof Catch tagged) {
      exits.catchTag(tagged);
    } else if (node instanceof UnwindProtect guarded) {
      exits.unwindProtect(guarded);
    } else if (node instanceof ConditionCase guarded) {
      exits.conditionCase(guarded);
    } else {
      rareExpression(node);
    }
  }

  private void rareExpression(Node node) {
    if (node instanceof MakeClosure closure) {
      Node[] stored = new Node[closure.captures().length];
      for (int i = 0; i < stored.length; i++) {
        stored[i] = new Box(closure.captures()[i]);
      }
      calls.array(stored);
      code.constant(closure.lambda());
      code.callStatic(Support.class, "newClosure", Object.class, Object[].class, Lambda.class);
    } else if (node instanceof Box box) {
      locals.pushStored(box.place());
    } else if (node instanceof BindingNodes.Environment environment) {
      calls.array(environment.items());
      code.constant(environment.outer());
      code.callStatic(Support.class, "prepend", Object.class, Object[].class, Object.class);
    } else if (node instanceof Deferred deferred) {
      code.constant(deferred);
      value(deferred.environment());
      code.call(Deferred.class, "runIn", Object.class, Object.class);
    } else if (node instanceof LateCall late) {
      lateCall(late);
    } else if (node instanceof Define define) {
      define(define);
    } else if (node instanceof Sequence) {
      code.constant(NIL);
    } else {
      throw new IllegalStateException("No way to compile " + node.getClass().getSimpleName());
    }
  }

  private void choice(If choice, Use use) {
    Label otherwise = new Label();
    Label end = new Label();
    branch(choice.test(), false, otherwise);
    compile(choice.then(), use);
    code.jump(GOTO, end);
    code.place(otherwise);
    compile(choice.otherwise(), use);
    code.place(end);
  }

  private void either(Or or) {
    Label end = new Label();
    value(or.first());
    code.op(DUP);
    code.constant(NIL);
    code.jump(IF_ACMPNE, end);
    code.op(POP);
    value(or.second());
    code.place(end);
  }

  private void loop(While loop) {
    Label end = new Label();
    Label start = code.here();
    branch(loop.test(), false, end);
    code.constant(loop.lisp());
    code.call(Interpreter.class, "checkQuit", void.class);
    effect(loop.body());
    code.jump(GOTO, start);
    code.place(end);
    code.constant(NIL);
  }

  private void bind(LexicalVariable variable, Node value) {
    boolean copiesPair = !variable.isBoxed() && locals.direct(value) instanceof Operand.Pair;
    if (copiesPair || locals.survey().isNumeric(variable)) {
      calls.storeNumber(value, locals.declarePair(variable));
    } else {
      value(value);
      locals.declare(variable);
    }
  }

  private void assign(Assign assign, Use use) {
    if (locals.direct(assign.place()) instanceof Operand.Pair pair) {
      calls.storeNumber(assign.value(), pair);
      if (use == Use.VALUE) {
        pair.pushValue(code);
      }
      return;
    }
    value(assign.value());
    if (use == Use.VALUE) {
      code.op(DUP);
    }
    locals.write(assign.place());
  }

  private void lateCall(LateCall late) {
    Label asFunction = new Label();
    Label end = new Label();
    code.constant(late);
    code.call(LateCall.class, "isMacroNow", boolean.class);
    code.jump(IFEQ, asFunction);
    value(late.asMacro());
    code.jump(GOTO, end);
    code.place(asFunction);
    value(late.call());
    code.place(end);
  }

  private void define(Define define) {
    Label end = new Label();
    code.constant(define);
    code.call(Define.class, "declare", boolean.class);
    code.jump(IFEQ, end);
    value(define.value());
    code.constant(define);
    code.op(SWAP);
    code.call(Define.class, "store", void.class, Object.class);
    code.place(end);
    code.constant(define.symbol());
  }
}
