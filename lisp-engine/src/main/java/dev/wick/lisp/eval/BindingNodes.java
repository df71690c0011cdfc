package dev.wick.lisp.eval;

import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** The nodes that bind and assign variables. */
public final class BindingNodes {
  private BindingNodes() {}

  public record Assign(Place place, Node value) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object assigned = value.run(frame);
      place.assign(frame, assigned);
      return assigned;
    }
  }

  /** Binds each variable as soon as its value is known, then runs the body. */
  public record LetLexical(LexicalVariable[] variables, Node[] values, Node body) implements Node {
    @Override
    public Object run(Object[] frame) {
      for (int i = 0; i < variables.length; i++) {
        variables[i].initialize(frame, values[i].run(frame));
      }
      return body.run(frame);
    }
  }

  /** Binds each symbol as soon as its value is known, runs the body, and undoes the bindings. */
  public record LetDynamic(Bindings bindings, Symbol[] symbols, Node[] values, Node body)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      int mark = bindings.mark();
      try {
        for (int i = 0; i < symbols.length; i++) {
          bindings.bind(symbols[i], values[i].run(frame));
        }
        return body.run(frame);
      } finally {
        bindings.unbindTo(mark);
      }
    }
  }

  /** Yields the box of a variable, not its value. */
  public record Box(Place.Lexical place) implements Node {
    @Override
    public Object run(Object[] frame) {
      return place.stored(frame);
    }
  }

  /** Yields an environment list: boxes and symbols, innermost first, in front of {@code outer}. */
  public record Environment(Node[] items, Object outer) implements Node {
    @Override
    public Object run(Object[] frame) {
      return Lists.prepend(Node.runAll(items, frame), 0, outer);
    }
  }

  /** Runs {@code defconst} if {@code overwrites}, else {@code defvar}, which keeps any value. */
  public record Define(Variables variables, Symbol symbol, Node value, boolean overwrites)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      if (declare()) {
        store(value.run(frame));
      }
      return symbol;
    }

    /** Makes the variable special, and tells whether it is to get the value. */
    public boolean declare() {
      symbol.makeSpecial();
      return overwrites || variables.bindings().topLevelValue(symbol) == null;
    }

    public void store(Object computed) {
      if (overwrites) {
        variables.setDefault(symbol, computed);
      } else {
        variables.bindings().setTopLevelValue(symbol, computed);
      }
    }
  }
}
