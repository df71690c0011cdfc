package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;

/** An analyzed function body, with the layout of the frame that it runs in. */
public final class Code {
  public static final int FIRST_ARGUMENT = Node.CAPTURES + 1;

  private final Parameters parameters;
  private final Node body;
  private final int frameSize;
  private final int positional;
  private final Heat heat;

  Code(Parameters parameters, Node body, int frameSize, Heat heat) {
    this.heat = heat;
    this.parameters = parameters;
    this.body = body;
    this.frameSize = frameSize;
    this.positional = parameters.required() + parameters.optional();
  }

  Heat heat() {
    return heat;
  }

  public Node body() {
    return body;
  }

  public int minArguments() {
    return parameters.required();
  }

  /** Returns how many slots the parameters take, the rest parameter included. */
  public int parameterCount() {
    return parameters.names().size();
  }

  public int maxArguments() {
    return parameters.rest() ? LispFunction.MANY : positional;
  }

  /** Tells whether {@code count} arguments fill the parameters one for one. */
  boolean takesExactly(int count) {
    return count == positional && !parameters.rest();
  }

  Object[] newFrame(Object[] captured) {
    Object[] frame = new Object[frameSize];
    frame[Node.CAPTURES] = captured;
    return frame;
  }

  /** Puts {@code arguments}, whose number has been checked, into the parameters' slots. */
  void spread(Object[] arguments, Object[] frame) {
    int given = Math.min(arguments.length, positional);
    System.arraycopy(arguments, 0, frame, FIRST_ARGUMENT, given);
    for (int i = given; i < parameters.names().size(); i++) {
      frame[FIRST_ARGUMENT + i] = NIL;
    }
    if (parameters.rest()) {
      frame[FIRST_ARGUMENT + positional] = Lists.prepend(arguments, positional, NIL);
    }
  }
}
