package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables that are local to one {@link VariableScope}. */
public final class LocalValues {
  /** Holds one local value. Setting it directly runs no variable watcher. */
  public static final class Cell {
    private @Nullable Object value;
    private boolean pinned;

    /** Returns the value, taking void as nil. */
    public Object get() {
      return value == null ? NIL : value;
    }

    @Nullable Object getOrNull() {
      return value;
    }

    public void set(@Nullable Object value) {
      this.value = value;
    }

    /** Keeps the variable local for good, so that Java may hold on to this cell. */
    public Cell pin() {
      pinned = true;
      return this;
    }

    boolean isPinned() {
      return pinned;
    }
  }

  private final Map<Symbol, Cell> cells = new LinkedHashMap<>();

  /** Returns the cell of {@code symbol}, or null if it is not local here. */
  public @Nullable Cell find(Symbol symbol) {
    return cells.get(symbol);
  }

  /** Returns a copy of the list of local variables, oldest first. */
  public List<Symbol> symbols() {
    return new ArrayList<>(cells.keySet());
  }

  /**
   * Makes a cell, which other scopes may use too, hold a variable. The scope must not be current.
   */
  public void share(Symbol symbol, Cell cell) {
    cells.put(symbol, cell);
  }

  Cell add(Symbol symbol, @Nullable Object value) {
    Cell cell = new Cell();
    cell.set(value);
    cells.put(symbol, cell);
    return cell;
  }

  void remove(Symbol symbol) {
    cells.remove(symbol);
  }
}
