package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Symbol;

/** The nodes that make and call functions. */
public final class CallNodes {
  private CallNodes() {}

  /** Calls whatever {@code name} is defined as at that moment. */
  public record Call(Functions functions, Symbol name, Node[] arguments) implements Node {
    @Override
    public Object run(Object[] frame) {
      return switch (arguments.length) {
        case 0 -> target().call();
        case 1 -> {
          Object first = arguments[0].run(frame);
          yield target().call(first);
        }
        case 2 -> {
          Object first = arguments[0].run(frame);
          Object second = arguments[1].run(frame);
          yield target().call(first, second);
        }
        default -> {
          Object[] values = Node.runAll(arguments, frame);
          yield target().apply(values);
        }
      };
    }

    /** Returns the function to call, once the arguments have been evaluated. */
    public LispFunction target() {
      LispFunction function = name.callable();
      if (function == null) {
        function = functions.resolve(name);
      }
      if (function instanceof Primitive primitive && !primitive.accepts(arguments.length)) {
        throw Errors.wrongArgumentCount(name, arguments.length);
      }
      return function;
    }
  }

  /** A call of a name that had no definition when it was analyzed, and so may be a macro by now. */
  public record LateCall(Call call, Deferred asMacro) implements Node {
    @Override
    public Object run(Object[] frame) {
      return isMacroNow() ? asMacro.run(frame) : call.run(frame);
    }

    /**
     * Tells whether the name is a macro. Signals, before any argument runs, if it is still void.
     */
    public boolean isMacroNow() {
      if (call.name().callable() != null) {
        return false;
      }
      if (Functions.indirect(call.name()) == NIL) {
        throw new LispError("void-function", call.name());
      }
      return Macros.isMacro(call.name());
    }
  }

  /** A form that is analyzed each time it runs. */
  public record Deferred(Interpreter lisp, Object form, Node environment) implements Node {
    @Override
    public Object run(Object[] frame) {
      return runIn(environment.run(frame));
    }

    public Object runIn(Object variables) {
      return new TopLevel(lisp, variables).eval(form);
    }
  }

  /** Makes a closure of a function that was analyzed along with the code around it. */
  public record MakeClosure(Lambda lambda, Place.Lexical[] captures) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object[] captured = new Object[captures.length];
      for (int i = 0; i < captured.length; i++) {
        captured[i] = captures[i].stored(frame);
      }
      return new Closure(lambda, captured);
    }
  }

  /** Makes a closure that will be analyzed on its first call. Only code that runs once has one. */
  record MakeLazyClosure(Interpreter lisp, Object parametersAndBody, Node environment)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      return Closure.of(lisp, new LambdaSource(environment.run(frame), parametersAndBody));
    }
  }
}
