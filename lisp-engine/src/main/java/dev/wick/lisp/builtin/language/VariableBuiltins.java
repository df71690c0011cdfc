package dev.wick.lisp.builtin.language;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Dynamic variables: their values, aliases and watchers. */
final class VariableBuiltins {
  private VariableBuiltins() {}

  @Builtin(
      name = "symbol-value",
      doc = "Return the dynamic value of SYMBOL, or signal if it has none.")
  static Object symbolValue(Symbol symbol) {
    return symbol.value();
  }

  @Builtin(name = "set", doc = "Make VALUE the dynamic value of SYMBOL, and return VALUE.")
  static Object set(Symbol symbol, Object value) {
    symbol.set(value);
    return value;
  }

  @Builtin(name = "boundp", doc = "Return t if SYMBOL has a dynamic value.")
  static boolean boundp(Symbol symbol) {
    return symbol.valueOrNull() != null;
  }

  @Builtin(name = "makunbound", doc = "Leave SYMBOL without a dynamic value, and return SYMBOL.")
  static Symbol makunbound(Symbol symbol) {
    symbol.set(null);
    return symbol;
  }

  @Builtin(name = "default-value", doc = "Return the value that SYMBOL has where it is not local.")
  static Object defaultValue(Symbol symbol) {
    return requireBound(symbol, Variables.defaultValue(symbol));
  }

  @Builtin(name = "default-boundp", doc = "Return t if SYMBOL has a value where it is not local.")
  static boolean defaultBoundp(Symbol symbol) {
    return Variables.defaultValue(symbol) != null;
  }

  @Builtin(
      name = "set-default",
      doc = "Give SYMBOL the VALUE wherever it is not local. Return VALUE.")
  static Object setDefault(Interpreter lisp, Symbol symbol, Object value) {
    lisp.variables().setDefault(symbol, value);
    return value;
  }

  @Builtin(
      name = "default-toplevel-value",
      doc = "Return the default value that SYMBOL will have once every `let' of it has ended.")
  static Object defaultToplevelValue(Interpreter lisp, Symbol symbol) {
    return requireBound(symbol, lisp.variables().bindings().topLevelValue(symbol));
  }

  @Builtin(
      name = "set-default-toplevel-value",
      doc = "Make VALUE the default that SYMBOL will have once every `let' of it has ended.")
  static void setDefaultToplevelValue(Interpreter lisp, Symbol symbol, Object value) {
    lisp.variables().bindings().setTopLevelValue(symbol, value);
  }

  static Object requireBound(Symbol symbol, @Nullable Object value) {
    if (value == null) {
      throw new LispError("void-variable", symbol);
    }
    return value;
  }

  @Builtin(name = "special-variable-p", doc = "Return t if every binding of SYMBOL is dynamic.")
  static boolean specialVariableP(Symbol symbol) {
    return symbol.isSpecial();
  }

  @Builtin(name = "variable--make-special", doc = "Make every later binding of SYMBOL dynamic.")
  static void makeSpecial(Symbol symbol) {
    symbol.makeSpecial();
  }

  @Builtin(name = "variable--make-constant", doc = "Forbid any change to the value of SYMBOL.")
  static void makeConstant(Symbol symbol) {
    symbol.makeConstant(symbol.value());
  }

  @Builtin(
      name = "defvaralias",
      doc =
          """
          Make ALIAS a second name for the variable BASE, and return BASE.
          If only ALIAS has a value so far, BASE takes it. DOCSTRING describes ALIAS.""")
  static Symbol defvaralias(Interpreter lisp, Symbol alias, Symbol base, @Opt Object docstring) {
    if (alias.isConstant()) {
      throw Errors.error("Cannot make a constant an alias");
    }
    Object earlier = alias.valueOrNull();
    if (earlier != null && base.valueOrNull() == null) {
      base.set(earlier);
    }
    lisp.variables().makeAlias(alias, base);
    base.makeSpecial();
    lisp.put(alias, "variable-documentation", docstring);
    return base;
  }

  @Builtin(
      name = "indirect-variable",
      doc = "Return the variable that OBJECT is an alias of, or OBJECT itself if it is no alias.")
  static Object indirectVariable(Object object) {
    return object instanceof Symbol symbol ? Variables.resolve(symbol) : object;
  }

  @Builtin(name = "get-variable-watchers", doc = "Return the functions that watch SYMBOL.")
  static Object getVariableWatchers(Symbol symbol) {
    return Variables.watchers(symbol);
  }

  @Builtin(name = "variable--set-watchers", doc = "Make FUNCTIONS the list of watchers of SYMBOL.")
  static void setWatchers(Interpreter lisp, Symbol symbol, Object functions) {
    lisp.variables().setWatchers(symbol, functions);
  }
}
