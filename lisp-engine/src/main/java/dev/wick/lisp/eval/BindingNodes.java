package dev.wick.lisp.eval;

import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** The nodes that bind and assign variables. */
final class BindingNodes {
  private BindingNodes() {}

  record Assign(Place place, Node value) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object assigned = value.run(frame);
      place.assign(frame, assigned);
      return assigned;
    }
  }

  /** Binds each variable as soon as its value is known, then runs the body. */
  record LetLexical(LexicalVariable[] variables, Node[] values, Node body) implements Node {
    @Override
    public Object run(Object[] frame) {
      for (int i = 0; i < variables.length; i++) {
        variables[i].initialize(frame, values[i].run(frame));
      }
      return body.run(frame);
    }
  }

  /** Binds each symbol as soon as its value is known, runs the body, and undoes the bindings. */
  record LetDynamic(Bindings bindings, Symbol[] symbols, Node[] values, Node body) implements Node {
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
  record Box(Place.Lexical place) implements Node {
    @Override
    public Object run(Object[] frame) {
      return place.stored(frame);
    }
  }

  /** Yields an environment list: boxes and symbols, innermost first, in front of {@code outer}. */
  record Environment(Node[] items, Object outer) implements Node {
    @Override
    public Object run(Object[] frame) {
      return Lists.prepend(Node.runAll(items, frame), 0, outer);
    }
  }

  /** Runs {@code defvar}, which leaves a variable that has a value alone. */
  record DefineVariable(Bindings bindings, Symbol symbol, Node value) implements Node {
    @Override
    public Object run(Object[] frame) {
      symbol.makeSpecial();
      if (bindings.topLevelValue(symbol) == null) {
        bindings.setTopLevelValue(symbol, value.run(frame));
      }
      return symbol;
    }
  }

  record DefineConstant(Variables variables, Symbol symbol, Node value) implements Node {
    @Override
    public Object run(Object[] frame) {
      variables.setDefault(symbol, value.run(frame));
      symbol.makeSpecial();
      return symbol;
    }
  }
}
