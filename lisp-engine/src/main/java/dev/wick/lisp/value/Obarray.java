package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of symbols by name. It also keeps the property lists of the shared symbols. */
public final class Obarray {
  /** Knows symbols that exist but are only built when first asked for. */
  public interface Reserve {
    boolean contains(String name);

    List<String> names();

    /** Gives a symbol that was just made its value, function and properties, if it has any. */
    void revive(Symbol symbol);
  }

  private final Map<String, Symbol> symbols;
  private final boolean standard;
  private final Symbol nilProperties = new Symbol("nil");
  private final Symbol trueProperties = new Symbol("t");
  private @Nullable Reserve reserve;

  private Obarray(boolean standard, int capacity) {
    this.standard = standard;
    this.symbols = new HashMap<>(capacity);
  }

  /** Makes an interpreter's main obarray, where nil, t and keywords are constants. */
  public static Obarray standard() {
    Obarray obarray = new Obarray(true, 4096);
    obarray.symbols.put("nil", NIL);
    obarray.symbols.put("t", T);
    return obarray;
  }

  public static Obarray empty() {
    return new Obarray(false, 16);
  }

  /** Returns the table of a Lisp obarray, which is a vector that holds it in its first slot. */
  public static Obarray fromLisp(Object value) {
    if (!(value instanceof LispVector vector) || vector.length() == 0) {
      throw Errors.wrongType("vectorp", value);
    }
    if (vector.get(0) instanceof Obarray obarray) {
      return obarray;
    }
    if (!Equality.eq(vector.get(0), 0L) && !(vector.get(0) instanceof Symbol)) {
      throw Errors.error("Bad data in guts of obarray");
    }
    Obarray obarray = empty();
    vector.set(0, obarray);
    return obarray;
  }

  boolean isStandard() {
    return standard;
  }

  public void setReserve(Reserve reserve) {
    this.reserve = reserve;
  }

  public Symbol intern(String name) {
    Symbol symbol = symbols.get(name);
    return symbol != null ? symbol : create(name);
  }

  private Symbol create(String name) {
    Symbol symbol = new Symbol(name);
    symbol.setHome(this);
    symbols.put(name, symbol);
    if (symbol.isKeyword()) {
      symbol.makeConstant(symbol);
    }
    if (reserve != null) {
      reserve.revive(symbol);
    }
    return symbol;
  }

  /** Returns the symbol called {@code name}, or null if there is none. */
  public @Nullable Symbol find(String name) {
    Symbol symbol = symbols.get(name);
    return symbol == null && reserve != null && reserve.contains(name) ? create(name) : symbol;
  }

  /** Takes {@code symbol} out of this table, and tells whether it was there. */
  public boolean remove(Symbol symbol) {
    if (symbol.isShared() || symbols.get(symbol.name()) != symbol) {
      return false;
    }
    // The reserve would bring the name back to life, so it hands over all it has first.
    reviveAll();
    symbols.remove(symbol.name());
    symbol.setHome(null);
    return true;
  }

  /** Returns a copy of the list of all symbols. */
  public List<Symbol> symbols() {
    reviveAll();
    return new ArrayList<>(symbols.values());
  }

  private void reviveAll() {
    if (reserve != null) {
      for (String name : reserve.names()) {
        intern(name);
      }
      reserve = null;
    }
  }

  public Object properties(Symbol symbol) {
    return propertyHolder(symbol).properties();
  }

  public void setProperties(Symbol symbol, Object properties) {
    propertyHolder(symbol).setProperties(properties);
  }

  private Symbol propertyHolder(Symbol symbol) {
    if (symbol.isShared()) {
      return symbol == NIL ? nilProperties : trueProperties;
    }
    return symbol;
  }
}
