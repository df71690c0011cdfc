package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs hooks. A local hook's element t stands for the global functions. */
final class HookBuiltins {
  private HookBuiltins() {}

  @Builtin(name = "run-hooks", doc = "Call the functions of each of the variables HOOKS in turn.")
  static void runHooks(Interpreter lisp, Object... hooks) {
    for (Object hook : hooks) {
      runWithArguments(lisp, Symbol.fromLisp(hook));
    }
  }

  @Builtin(name = "run-hook-with-args", doc = "Call each function of HOOK with ARGUMENTS.")
  static void runWithArguments(Interpreter lisp, Symbol hook, Object... arguments) {
    for (Object function : functionsOf(hook)) {
      lisp.funcall(function, arguments.clone());
    }
  }

  @Builtin(
      name = "run-hook-with-args-until-success",
      doc = "Call the functions of HOOK with ARGUMENTS until one gives non-nil, and return that.")
  static Object runUntilSuccess(Interpreter lisp, Symbol hook, Object... arguments) {
    for (Object function : functionsOf(hook)) {
      Object value = lisp.funcall(function, arguments.clone());
      if (value != NIL) {
        return value;
      }
    }
    return NIL;
  }

  @Builtin(
      name = "run-hook-with-args-until-failure",
      doc = "Call the functions of HOOK with ARGUMENTS until one gives nil. Return t if none does.")
  static boolean runUntilFailure(Interpreter lisp, Symbol hook, Object... arguments) {
    for (Object function : functionsOf(hook)) {
      if (lisp.funcall(function, arguments.clone()) == NIL) {
        return false;
      }
    }
    return true;
  }

  @Builtin(
      name = "run-hook-wrapped",
      doc =
          "Call WRAPPER with each function of HOOK and ARGUMENTS. Return its first non-nil value.")
  static Object runWrapped(Symbol hook, LispFunction wrapper, Object... arguments) {
    for (Object function : functionsOf(hook)) {
      Object value = wrapper.apply(Lists.toArray(new Cons(function, Lists.of(arguments))));
      if (value != NIL) {
        return value;
      }
    }
    return NIL;
  }

  private static List<Object> functionsOf(Symbol hook) {
    List<Object> functions = new ArrayList<>();
    for (Object function : elements(hook.valueOrNull())) {
      if (function != T) {
        functions.add(function);
        continue;
      }
      for (Object global : elements(Variables.defaultValue(hook))) {
        if (global != T) {
          functions.add(global);
        }
      }
    }
    return functions;
  }

  private static Object[] elements(@Nullable Object value) {
    if (value == null) {
      return new Object[0];
    }
    boolean single = !Lists.isList(value) || Functions.isLambdaList(value);
    return single ? new Object[] {value} : Lists.toArray(value);
  }
}
