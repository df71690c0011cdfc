package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.VariableScope;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Values that a variable has in one buffer only. */
final class LocalVariableBuiltins {
  private LocalVariableBuiltins() {}

  @Builtin(
      name = "make-local-variable",
      doc = "Give VARIABLE a value of its own in the current buffer, at first the same. Return it.",
      interactive = "vMake Local Variable: ")
  static Symbol makeLocalVariable(Interpreter lisp, Symbol variable) {
    lisp.variables().makeLocal(variable, lisp.variables().currentScope());
    return variable;
  }

  @Builtin(
      name = "make-variable-buffer-local",
      doc = "Make VARIABLE turn local to any buffer in which it is set, and return it.",
      interactive = "vMake Variable Buffer Local: ")
  static Symbol makeVariableBufferLocal(Interpreter lisp, Symbol variable) {
    lisp.variables().makeLocalWhenSet(variable);
    if (Variables.defaultValue(variable) == null) {
      lisp.variables().setDefault(variable, NIL);
    }
    return variable;
  }

  @Builtin(
      name = "kill-local-variable",
      doc = "Let the current buffer see the default value of VARIABLE again. Return VARIABLE.",
      interactive = "vKill Local Variable: ")
  static Symbol killLocalVariable(Interpreter lisp, Symbol variable) {
    lisp.variables().killLocal(variable, lisp.variables().currentScope());
    return variable;
  }

  @Builtin(
      name = "local-variable-p",
      doc = "Return t if VARIABLE has a value of its own in BUFFER, by default the current one.")
  static boolean isLocal(Interpreter lisp, Symbol variable, @Opt @Nullable VariableScope buffer) {
    return orCurrent(lisp, buffer).locals().find(Variables.resolve(variable)) != null;
  }

  @Builtin(
      name = "local-variable-if-set-p",
      doc = "Return t if setting VARIABLE in BUFFER, by default the current one, affects no other.")
  static boolean isLocalIfSet(
      Interpreter lisp, Symbol variable, @Opt @Nullable VariableScope buffer) {
    return Variables.isLocalWhenSet(variable) || isLocal(lisp, variable, buffer);
  }

  @Builtin(
      name = "variable-binding-locus",
      doc = "Return the current buffer if VARIABLE is local to it, else nil.")
  static Object bindingLocus(Interpreter lisp, Symbol variable) {
    return isLocal(lisp, variable, null) ? lisp.variables().currentScope() : NIL;
  }

  @Builtin(
      name = "buffer-local-value",
      doc = "Return the value that VARIABLE has in BUFFER, be it local or the default.")
  static Object bufferLocalValue(Symbol variable, VariableScope buffer) {
    return VariableBuiltins.requireBound(variable, Variables.valueIn(variable, buffer));
  }

  @Builtin(
      name = "buffer-local-variables",
      doc =
          """
          Return the variables local to BUFFER, by default the current one.
          Each is (SYMBOL . VALUE), or a bare SYMBOL if it is void there.""")
  static Object bufferLocalVariables(Interpreter lisp, @Opt @Nullable VariableScope buffer) {
    VariableScope scope = orCurrent(lisp, buffer);
    ListBuilder entries = new ListBuilder();
    for (Symbol symbol : scope.locals().symbols()) {
      Object value = Variables.valueIn(symbol, scope);
      entries.add(value == null ? symbol : new Cons(symbol, value));
    }
    return entries.build();
  }

  private static VariableScope orCurrent(Interpreter lisp, @Nullable VariableScope scope) {
    return scope != null ? scope : lisp.variables().currentScope();
  }
}
