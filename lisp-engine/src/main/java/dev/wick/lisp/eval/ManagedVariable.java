package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.LocalValues.Cell;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import dev.wick.lisp.value.VariableAccess;
import org.jspecify.annotations.Nullable;

/** The extra state of a variable that is an alias, is watched, or has local values. */
final class ManagedVariable implements VariableAccess {
  private final Variables variables;
  private @Nullable Symbol aliasTarget;
  private boolean localWhenSet;
  private Object watchers = NIL;
  private @Nullable VariableScope cachedScope;
  private @Nullable Cell cachedCell;

  ManagedVariable(Variables variables) {
    this.variables = variables;
  }

  @Override
  public @Nullable Object read(Symbol symbol) {
    if (aliasTarget != null) {
      return aliasTarget.valueOrNull();
    }
    Cell cell = currentCell(symbol);
    return cell == null ? symbol.storedValue() : cell.getOrNull();
  }

  @Override
  public void write(Symbol symbol, @Nullable Object value) {
    if (aliasTarget != null) {
      aliasTarget.set(value);
      return;
    }
    VariableScope scope = variables.currentScope();
    boolean local =
        currentCell(symbol) != null
            || (localWhenSet && !variables.bindings().bindsDefaultIn(symbol, scope));
    notifyWatchers(symbol, value, value == null ? "makunbound" : "set", local ? scope : NIL);
    if (local) {
      Cell cell = currentCell(symbol);
      (cell == null ? variables.makeLocal(symbol, scope) : cell).set(value);
    } else {
      symbol.setStoredValue(value);
    }
  }

  /** Returns the cell in the current scope, or null if the default value applies there. */
  @Nullable Cell currentCell(Symbol symbol) {
    VariableScope scope = variables.currentScope();
    if (scope != cachedScope) {
      cachedCell = scope.locals().find(symbol);
      cachedScope = scope;
    }
    return cachedCell;
  }

  void forgetCachedCell() {
    cachedScope = null;
  }

  void notifyWatchers(Symbol symbol, @Nullable Object value, String operation, Object where) {
    if (watchers == NIL) {
      return;
    }
    Object notified = watchers;
    Interpreter lisp = variables.interpreter();
    // A watcher may set the variable itself without being called again.
    watchers = NIL;
    try {
      for (Object watcher : Lists.toArray(notified)) {
        lisp.funcall(watcher, symbol, value == null ? NIL : value, lisp.intern(operation), where);
      }
    } finally {
      if (watchers == NIL) {
        watchers = notified;
      }
    }
  }

  @Nullable Symbol aliasTarget() {
    return aliasTarget;
  }

  void setAliasTarget(Symbol target) {
    aliasTarget = target;
  }

  boolean isLocalWhenSet() {
    return localWhenSet;
  }

  void makeLocalWhenSet() {
    localWhenSet = true;
  }

  Object watchers() {
    return watchers;
  }

  void setWatchers(Object watchers) {
    this.watchers = watchers;
  }
}
