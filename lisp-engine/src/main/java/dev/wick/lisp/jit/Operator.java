package dev.wick.lisp.jit;

import dev.wick.lisp.eval.CallNodes;
import dev.wick.lisp.eval.Node;
import dev.wick.lisp.eval.Primitive;
import org.jspecify.annotations.Nullable;

/** The built-ins that compiled code applies to fixnums without boxing them. */
enum Operator {
  ADD("+", "add", Shape.FOLD),
  SUBTRACT("-", "subtract", Shape.FOLD),
  MULTIPLY("*", "multiply", Shape.FOLD),
  DIVIDE("/", "divide", Shape.BINARY),
  REMAINDER("%", "remainder", Shape.BINARY),
  MODULO("mod", "modulo", Shape.BINARY),
  MAXIMUM("max", "maximum", Shape.FOLD),
  MINIMUM("min", "minimum", Shape.FOLD),
  AND("logand", "and", Shape.FOLD),
  OR("logior", "or", Shape.FOLD),
  XOR("logxor", "xor", Shape.FOLD),
  SHIFT("ash", "shift", Shape.BINARY),
  INCREMENT("1+", "increment", Shape.UNARY),
  DECREMENT("1-", "decrement", Shape.UNARY),
  EQUAL("=", "equal", Shape.COMPARISON),
  LESS("<", "less", Shape.COMPARISON),
  LESS_OR_EQUAL("<=", "lessOrEqual", Shape.COMPARISON),
  GREATER(">", "greater", Shape.COMPARISON),
  GREATER_OR_EQUAL(">=", "greaterOrEqual", Shape.COMPARISON);

  private static final int MOST_FOLDED = 8;

  enum Shape {
    UNARY,
    BINARY,
    /** Takes two or more arguments, and combines them from the left. */
    FOLD,
    COMPARISON
  }

  private final String lispName;
  private final String method;
  private final Shape shape;

  Operator(String lispName, String method, Shape shape) {
    this.lispName = lispName;
    this.method = method;
    this.shape = shape;
  }

  /** Returns the operator that {@code node} calls as things are defined now, or null. */
  static @Nullable Operator of(Node node) {
    if (node instanceof CallNodes.Call call
        && call.name().callable() instanceof Primitive builtin) {
      for (Operator operator : values()) {
        if (operator.lispName.equals(builtin.name()) && operator.takes(call.arguments().length)) {
          return operator;
        }
      }
    }
    return null;
  }

  /** As {@link #of}, but only for an operator whose result is a number. */
  static @Nullable Operator arithmetic(Node node) {
    Operator operator = of(node);
    return operator == null || operator.isComparison() ? null : operator;
  }

  private boolean takes(int count) {
    return switch (shape) {
      case UNARY -> count == 1;
      case BINARY, COMPARISON -> count == 2;
      case FOLD -> count >= 2 && count <= MOST_FOLDED;
    };
  }

  boolean isComparison() {
    return shape == Shape.COMPARISON;
  }

  /** Tells whether {@code Arithmetic} has a method of this name that is quick on floats too. */
  boolean hasFloatPath() {
    return this == ADD || this == SUBTRACT || this == MULTIPLY || this == DIVIDE;
  }

  /**
   * Returns the name of the method in {@link Fixnums}, and of its twin for boxed numbers in {@code
   * Arithmetic} or {@code Comparison}.
   */
  String method() {
    return method;
  }
}
