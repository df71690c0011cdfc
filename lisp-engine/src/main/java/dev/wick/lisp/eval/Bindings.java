package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.LocalValues.Cell;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stack of dynamic bindings. Binding is shallow: the new value goes into the variable's cell,
 * and the old one waits here.
 */
public final class Bindings {
  /** A value set aside. The scope was current when it was, and {@code local} says whose it is. */
  private static final class Saved {
    final Symbol symbol;
    final VariableScope scope;
    final boolean local;
    @Nullable Object value;

    Saved(Symbol symbol, VariableScope scope, boolean local, @Nullable Object value) {
      this.symbol = symbol;
      this.scope = scope;
      this.local = local;
      this.value = value;
    }
  }

  private static final int LEAST_LIMIT = 400;

  private final Variables variables;
  private final Symbol limit;
  private final List<Saved> stack = new ArrayList<>();

  Bindings(Variables variables, Symbol limit) {
    this.variables = variables;
    this.limit = limit;
  }

  /** Returns a mark with which {@link #unbindTo} undoes the bindings made from now on. */
  public int mark() {
    return stack.size();
  }

  public void bind(Symbol symbol, Object value) {
    if (stack.size() >= LEAST_LIMIT) {
      checkRoomFor(symbol);
    }
    if (symbol.access() instanceof ManagedVariable managed) {
      bindManaged(symbol, managed, value);
    } else {
      Saved saved = new Saved(symbol, variables.currentScope(), false, symbol.storedValue());
      symbol.set(value);
      stack.add(saved);
    }
  }

  /** The limit itself can always be bound, so that code at the limit can raise it. */
  private void checkRoomFor(Symbol symbol) {
    if (symbol != limit && limit.storedValue() instanceof Long most && stack.size() >= most) {
      throw Errors.error("Variable binding depth exceeds max-specpdl-size");
    }
  }

  private void bindManaged(Symbol symbol, ManagedVariable managed, Object value) {
    Symbol target = managed.aliasTarget();
    if (target != null) {
      bind(target, value);
      return;
    }
    VariableScope scope = variables.currentScope();
    Cell cell = managed.currentCell(symbol);
    managed.notifyWatchers(symbol, value, "let", cell == null ? NIL : scope);
    if (cell == null) {
      stack.add(new Saved(symbol, scope, false, symbol.storedValue()));
      symbol.setStoredValue(value);
    } else {
      stack.add(new Saved(symbol, scope, true, cell.getOrNull()));
      cell.set(value);
    }
  }

  public void unbindTo(int mark) {
    while (stack.size() > mark) {
      Saved saved = stack.remove(stack.size() - 1);
      if (saved.symbol.access() instanceof ManagedVariable managed) {
        restoreManaged(saved, managed);
      } else {
        saved.symbol.setStoredValue(saved.value);
      }
    }
  }

  private static void restoreManaged(Saved saved, ManagedVariable managed) {
    try {
      managed.notifyWatchers(saved.symbol, saved.value, "unlet", saved.local ? saved.scope : NIL);
    } finally {
      Cell cell = saved.local ? saved.scope.locals().find(saved.symbol) : null;
      if (cell != null) {
        cell.set(saved.value);
      } else if (!saved.local) {
        saved.symbol.setStoredValue(saved.value);
      }
    }
  }

  /** Tells whether a binding made in {@code scope} is hiding the default value of the symbol. */
  boolean bindsDefaultIn(Symbol symbol, VariableScope scope) {
    for (Saved saved : stack) {
      if (saved.symbol == symbol && !saved.local && saved.scope == scope) {
        return true;
      }
    }
    return false;
  }

  /** Returns the default value that {@code symbol} has outside all bindings, or null if void. */
  public @Nullable Object topLevelValue(Symbol symbol) {
    Saved saved = outermostDefault(symbol);
    return saved == null ? Variables.defaultValue(symbol) : saved.value;
  }

  public void setTopLevelValue(Symbol symbol, Object value) {
    Saved saved = outermostDefault(symbol);
    if (saved == null) {
      variables.setDefault(symbol, value);
    } else {
      saved.value = value;
    }
  }

  private @Nullable Saved outermostDefault(Symbol symbol) {
    Symbol variable = Variables.resolve(symbol);
    for (Saved saved : stack) {
      if (saved.symbol == variable && !saved.local) {
        return saved;
      }
    }
    return null;
  }
}
