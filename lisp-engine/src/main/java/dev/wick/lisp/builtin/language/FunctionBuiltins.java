package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LambdaSource;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;

/** Defines, compiles and calls functions. */
final class FunctionBuiltins {
  private FunctionBuiltins() {}

  @Builtin(name = "funcall", doc = "Call FUNCTION with ARGUMENTS and return its value.")
  static Object funcall(Interpreter lisp, Object function, Object... arguments) {
    return lisp.funcall(function, arguments);
  }

  @Builtin(
      name = "apply",
      doc =
          """
          Call FUNCTION with ARGUMENTS, the last of which is a list of further ones.
          With no ARGUMENTS, FUNCTION is itself a list of a function and its arguments.""")
  static Object apply(Interpreter lisp, Object function, Object... arguments) {
    if (arguments.length == 0) {
      return lisp.funcall(Lists.car(function), Lists.toArray(Lists.cdr(function)));
    }
    int leading = arguments.length - 1;
    Object[] trailing = Lists.toArray(arguments[leading]);
    if (leading == 0) {
      return lisp.funcall(function, trailing);
    }
    Object[] all = Arrays.copyOf(arguments, leading + trailing.length);
    System.arraycopy(trailing, 0, all, leading, trailing.length);
    return lisp.funcall(function, all);
  }

  @Builtin(
      name = "funcall-interactively",
      doc = "Call FUNCTION with ARGUMENTS so that `called-interactively-p' is true in it.")
  static Object funcallInteractively(Interpreter lisp, Object function, Object... arguments) {
    try (DynamicScope scope = lisp.bind("function--interactive-depth", lisp.depth() + 1L)) {
      return lisp.funcall(function, arguments);
    }
  }

  @Builtin(
      name = "function--depth",
      doc = "Return how many calls of Lisp functions are in progress.")
  static int depth(Interpreter lisp) {
    return lisp.depth();
  }

  @Builtin(name = "symbol-function", doc = "Return the function definition of SYMBOL, or nil.")
  static Object symbolFunction(Symbol symbol) {
    return symbol.function();
  }

  @Builtin(name = "fboundp", doc = "Return t if SYMBOL has a function definition.")
  static boolean fboundp(Symbol symbol) {
    return symbol.function() != NIL;
  }

  @Builtin(
      name = "fset",
      doc = "Store DEFINITION as the function of SYMBOL, and return DEFINITION.")
  static Object fset(Symbol symbol, Object definition) {
    symbol.setFunction(definition);
    Object function = Lists.startsWith(definition, "macro") ? Lists.cdr(definition) : definition;
    if (function instanceof Closure closure) {
      closure.nameIfAnonymous(symbol);
    }
    return definition;
  }

  @Builtin(
      name = "defalias",
      doc =
          """
          Define SYMBOL as DEFINITION, noting the file that does so, and return SYMBOL.
          DOCSTRING overrides that of DEFINITION. If SYMBOL has a `defalias-fset-function'
          property, that function stores the definition in place of `fset'.""")
  static Symbol defalias(
      Interpreter lisp, Symbol symbol, Object definition, @Opt Object docstring) {
    Object setter = lisp.get(symbol, "defalias-fset-function");
    if (setter == NIL) {
      fset(symbol, definition);
    } else {
      lisp.funcall(setter, symbol, definition);
    }
    if (docstring != NIL) {
      lisp.put(symbol, "function-documentation", docstring);
    }
    if (lisp.value("current-load-list") instanceof Cons noted) {
      Symbol kind = lisp.intern(Functions.isAutoload(definition) ? "autoload" : "defun");
      lisp.set("current-load-list", new Cons(new Cons(kind, symbol), noted));
    }
    return symbol;
  }

  @Builtin(name = "fmakunbound", doc = "Leave SYMBOL without a function definition. Return SYMBOL.")
  static Symbol fmakunbound(Symbol symbol) {
    if (symbol.isShared()) {
      throw new LispError("setting-constant", symbol);
    }
    symbol.setFunction(NIL);
    return symbol;
  }

  @Builtin(
      name = "indirect-function",
      doc =
          """
          Follow OBJECT through function aliases, and return the definition or nil.
          NOERROR is obsolete: a missing definition is never an error.""")
  static Object indirectFunction(Object object, @Opt Object noerror) {
    return Functions.indirect(object);
  }

  @Builtin(name = "functionp", doc = "Return t if `funcall' can call OBJECT.")
  static boolean functionp(Object object) {
    return Functions.isFunction(object);
  }

  @Builtin(
      name = "byte-compile",
      doc =
          """
          Compile FUNCTION now, without waiting for it to get hot, and return its definition.
          FUNCTION is a function, a macro, or the name of one. Any other form gives a function
          of no arguments that evaluates it.""")
  static Object byteCompile(Interpreter lisp, Object function) {
    Object definition = lisp.call("autoload-do-load", Functions.indirect(function), function);
    if (Lists.startsWith(definition, "macro")) {
      return new Cons(Lists.car(definition), byteCompile(lisp, Lists.cdr(definition)));
    }
    if (definition instanceof Cons form && !Functions.isLambdaList(form)) {
      return byteCompile(
          lisp, Closure.of(lisp, new LambdaSource(Lists.of(T), Lists.of(NIL, form))));
    }
    Object designator =
        Lists.startsWith(function, "lambda")
            ? lisp.call("eval", function, lisp.value("lexical-binding"))
            : function;
    if (Functions.isFunction(designator)
        && lisp.functions().resolve(designator) instanceof Closure closure) {
      closure.compile();
      return closure;
    }
    return definition;
  }
}
