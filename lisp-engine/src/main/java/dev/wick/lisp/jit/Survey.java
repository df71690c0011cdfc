package dev.wick.lisp.jit;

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
import dev.wick.lisp.eval.ControlNodes.Handler;
import dev.wick.lisp.eval.ControlNodes.If;
import dev.wick.lisp.eval.ControlNodes.Or;
import dev.wick.lisp.eval.ControlNodes.Prog1;
import dev.wick.lisp.eval.ControlNodes.Sequence;
import dev.wick.lisp.eval.ControlNodes.UnwindProtect;
import dev.wick.lisp.eval.ControlNodes.While;
import dev.wick.lisp.eval.LexicalVariable;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the compiler must know about a whole tree before it writes the first instruction. */
final class Survey {
  /**
   * Far more than fits the longest method that is worth compiling, and far less than ASM's limit.
   */
  private static final int MOST_NODES = 2000;

  private final Set<LexicalVariable> outer = new LinkedHashSet<>();
  private final Set<LexicalVariable> declared = new HashSet<>();
  private final Set<LexicalVariable> assigned = new HashSet<>();
  private final Set<LexicalVariable> numeric = new HashSet<>();
  private final Set<Node> statements = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean readsCaptures;
  private int nodeCount;

  Survey(Node root) {
    visit(root);
    outer.removeAll(declared);
  }

  boolean isTooLarge() {
    return nodeCount > MOST_NODES;
  }

  /** Returns the variables that the tree uses but does not bind. */
  Set<LexicalVariable> outerVariables() {
    return outer;
  }

  boolean readsCaptures() {
    return readsCaptures;
  }

  boolean isAssigned(LexicalVariable variable) {
    return assigned.contains(variable);
  }

  /** Tells whether {@code variable} is ever given the result of arithmetic. */
  boolean isNumeric(LexicalVariable variable) {
    return numeric.contains(variable) && !variable.isBoxed();
  }

  /**
   * Tells whether {@code node} must start with an empty operand stack: a handler finds the stack
   * cleared, and the JVM only replaces a running loop that has nothing on it.
   */
  boolean needsEmptyStack(Node node) {
    return statements.contains(node);
  }

  private boolean visit(Node node) {
    nodeCount++;
    noteVariables(node);
    boolean statement =
        node instanceof While
            || node instanceof Catch
            || node instanceof ConditionCase
            || node instanceof UnwindProtect;
    for (Node child : children(node)) {
      statement |= visit(child);
    }
    if (statement) {
      statements.add(node);
    }
    return statement;
  }

  private void noteVariables(Node node) {
    if (node instanceof Place.Local local) {
      outer.add(local.variable());
    } else if (node instanceof Place.Captured) {
      readsCaptures = true;
    } else if (node instanceof Assign assign && assign.place() instanceof Place.Local local) {
      assigned.add(local.variable());
      noteValue(local.variable(), assign.value());
    } else if (node instanceof LetLexical let) {
      for (int i = 0; i < let.variables().length; i++) {
        declared.add(let.variables()[i]);
        noteValue(let.variables()[i], let.values()[i]);
      }
    } else if (node instanceof ConditionCase guarded) {
      for (Handler handler : handlers(guarded)) {
        declared.add(handler.input());
      }
    }
  }

  private void noteValue(LexicalVariable variable, Node value) {
    if (Operator.arithmetic(value) != null) {
      numeric.add(variable);
    }
  }

  private static List<Handler> handlers(ConditionCase guarded) {
    List<Handler> handlers = new ArrayList<>(Arrays.asList(guarded.handlers()));
    if (guarded.success() != null) {
      handlers.add(guarded.success());
    }
    return handlers;
  }

  private static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    if (node instanceof Call call) {
      Collections.addAll(children, call.arguments());
    } else if (node instanceof Sequence sequence) {
      Collections.addAll(children, sequence.steps());
    } else if (node instanceof Prog1 prog1) {
      Collections.addAll(children, prog1.first(), prog1.rest());
    } else if (node instanceof If choice) {
      Collections.addAll(children, choice.test(), choice.then(), choice.otherwise());
    } else if (node instanceof Or or) {
      Collections.addAll(children, or.first(), or.second());
    } else if (node instanceof While loop) {
      Collections.addAll(children, loop.test(), loop.body());
    } else if (node instanceof Catch tagged) {
      Collections.addAll(children, tagged.tag(), tagged.body());
    } else if (node instanceof UnwindProtect guarded) {
      Collections.addAll(children, guarded.body(), guarded.cleanup());
    } else if (node instanceof ConditionCase guarded) {
      children.add(guarded.body());
      for (Handler handler : handlers(guarded)) {
        children.add(handler.body());
      }
    } else {
      addBindingChildren(node, children);
    }
    return children;
  }

  private static void addBindingChildren(Node node, List<Node> children) {
    if (node instanceof Assign assign) {
      Collections.addAll(children, assign.place(), assign.value());
    } else if (node instanceof LetLexical let) {
      Collections.addAll(children, let.values());
      children.add(let.body());
    } else if (node instanceof LetDynamic let) {
      Collections.addAll(children, let.values());
      children.add(let.body());
    } else if (node instanceof Define define) {
      children.add(define.value());
    } else if (node instanceof MakeClosure closure) {
      Collections.addAll(children, closure.captures());
    } else if (node instanceof LateCall late) {
      Collections.addAll(children, late.call(), late.asMacro());
    } else if (node instanceof Deferred deferred) {
      children.add(deferred.environment());
    } else if (node instanceof BindingNodes.Environment environment) {
      Collections.addAll(children, environment.items());
    } else if (node instanceof Box box) {
      children.add(box.place());
    }
  }
}
