package dev.wick.lisp.eval;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Symbol;

/** The nodes that make and call functions. */
final class CallNodes {
  private CallNodes() {}

  /** Calls whatever {@code name} is defined as at that moment. */
  record Call(Functions functions, Symbol name, Node[] arguments) implements Node {
    @Override
    public Object run(Object[] frame) {
      LispFunction function = name.callable();
      if (function == null) {
        function = functions.resolve(name);
      }
      if (arguments.length < function.minArguments()
          || arguments.length > function.maxArguments()) {
        throw Errors.wrongArgumentCount(
            function instanceof Primitive ? name : function, arguments.length);
      }
      return switch (arguments.length) {
        case 0 -> function.call();
        case 1 -> function.call(arguments[0].run(frame));
        case 2 -> function.call(arguments[0].run(frame), arguments[1].run(frame));
        case 3 ->
            function.call(
                arguments[0].run(frame), arguments[1].run(frame), arguments[2].run(frame));
        default -> function.apply(Node.runAll(arguments, frame));
      };
    }
  }

  /** A call of a name that had no definition when it was analyzed, and so may be a macro by now. */
  record LateCall(Call call, Deferred asMacro) implements Node {
    @Override
    public Object run(Object[] frame) {
      boolean macro = call.name().callable() == null && Macros.isMacro(call.name());
      return macro ? asMacro.run(frame) : call.run(frame);
    }
  }

  /** A form that is analyzed each time it runs. */
  record Deferred(Interpreter lisp, Object form, Node environment) implements Node {
    @Override
    public Object run(Object[] frame) {
      return new TopLevel(lisp, environment.run(frame)).eval(form);
    }
  }

  /** Makes a closure of a function that was analyzed along with the code around it. */
  record MakeClosure(Lambda lambda, Place.Lexical[] captures) implements Node {
    @Override
    public Object run(Object[] frame) {
      Object[] captured = new Object[captures.length];
      for (int i = 0; i < captured.length; i++) {
        captured[i] = captures[i].stored(frame);
      }
      return new Closure(lambda, captured);
    }
  }

  /** Makes a closure that will be analyzed on its first call. */
  record MakeLazyClosure(Interpreter lisp, Object parametersAndBody, Node environment)
      implements Node {
    @Override
    public Object run(Object[] frame) {
      return Closure.of(lisp, new LambdaSource(environment.run(frame), parametersAndBody));
    }
  }
}
