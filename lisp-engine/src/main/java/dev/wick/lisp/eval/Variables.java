package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.LocalValues.Cell;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Default values, local values, aliases and watchers. To simply read or set a variable, use its
 * {@link Symbol}. Null stands for void throughout.
 */
public final class Variables {
  private final Interpreter lisp;
  private final Bindings bindings;
  private VariableScope currentScope = new OnlyScope();

  Variables(Interpreter lisp) {
    this.lisp = lisp;
    this.bindings = new Bindings(this, lisp.intern("max-specpdl-size"));
  }

  Interpreter interpreter() {
    return lisp;
  }

  public Bindings bindings() {
    return bindings;
  }

  public VariableScope currentScope() {
    return currentScope;
  }

  /** Makes the local values of {@code scope} the visible ones. */
  public void setCurrentScope(VariableScope scope) {
    currentScope = scope;
  }

  /** Follows aliases from {@code symbol} to the variable that holds the value. */
  public static Symbol resolve(Symbol symbol) {
    Symbol target = aliasTarget(symbol);
    return target == null ? symbol : resolve(target);
  }

  /** Returns the variable that {@code symbol} is directly an alias of, or null. */
  public static @Nullable Symbol aliasTarget(Symbol symbol) {
    return symbol.access() instanceof ManagedVariable managed ? managed.aliasTarget() : null;
  }

  public void makeAlias(Symbol alias, Symbol target) {
    for (Symbol link = target; link != null; link = aliasTarget(link)) {
      if (link == alias) {
        throw new LispError("cyclic-variable-indirection", target);
      }
    }
    ManagedVariable managed = manage(alias);
    managed.notifyWatchers(alias, target, "defvaralias", NIL);
    managed.setAliasTarget(target);
    alias.makeSpecial();
  }

  public static @Nullable Object defaultValue(Symbol symbol) {
    return resolve(symbol).storedValue();
  }

  public void setDefault(Symbol symbol, @Nullable Object value) {
    Symbol variable = resolve(symbol);
    if (variable.access() instanceof ManagedVariable managed) {
      managed.notifyWatchers(variable, value, "set", NIL);
      variable.setStoredValue(value);
    } else {
      variable.set(value);
    }
  }

  /**
   * Returns the value that {@code symbol} has in {@code scope}: the local one, else the default.
   */
  public static @Nullable Object valueIn(Symbol symbol, VariableScope scope) {
    Symbol variable = resolve(symbol);
    Cell cell = scope.locals().find(variable);
    return cell == null ? variable.storedValue() : cell.getOrNull();
  }

  /** Gives {@code symbol} a value of its own in {@code scope}, at first the default value. */
  public Cell makeLocal(Symbol symbol, VariableScope scope) {
    Symbol variable = resolve(symbol);
    Cell cell = scope.locals().find(variable);
    if (cell != null) {
      return cell;
    }
    manage(variable).forgetCachedCell();
    return scope.locals().add(variable, variable.storedValue());
  }

  /** Lets the default value of {@code symbol} show in {@code scope}, unless its cell is pinned. */
  public void killLocal(Symbol symbol, VariableScope scope) {
    Symbol variable = resolve(symbol);
    Cell cell = scope.locals().find(variable);
    if (cell != null && !cell.isPinned()) {
      ManagedVariable managed = manage(variable);
      managed.notifyWatchers(variable, null, "makunbound", scope);
      scope.locals().remove(variable);
      managed.forgetCachedCell();
    }
  }

  public static boolean isLocalWhenSet(Symbol symbol) {
    return resolve(symbol).access() instanceof ManagedVariable managed && managed.isLocalWhenSet();
  }

  public void makeLocalWhenSet(Symbol symbol) {
    manage(resolve(symbol)).makeLocalWhenSet();
  }

  /** Returns the Lisp list of functions that are called before {@code symbol} changes. */
  public static Object watchers(Symbol symbol) {
    return resolve(symbol).access() instanceof ManagedVariable managed ? managed.watchers() : NIL;
  }

  public void setWatchers(Symbol symbol, Object watchers) {
    manage(resolve(symbol)).setWatchers(watchers);
  }

  private ManagedVariable manage(Symbol symbol) {
    if (symbol.isConstant()) {
      throw new LispError("setting-constant", symbol);
    }
    if (symbol.access() instanceof ManagedVariable managed) {
      return managed;
    }
    ManagedVariable managed = new ManagedVariable(this);
    symbol.setAccess(managed);
    return managed;
  }

  /** The scope of an interpreter that has no buffers. */
  private static final class OnlyScope implements VariableScope {
    private final LocalValues locals = new LocalValues();

    @Override
    public LocalValues locals() {
      return locals;
    }
  }
}
