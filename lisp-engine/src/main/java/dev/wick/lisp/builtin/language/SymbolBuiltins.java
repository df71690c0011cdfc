package dev.wick.lisp.builtin.language;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Symbols, their properties, and obarrays. */
final class SymbolBuiltins {
  private SymbolBuiltins() {}

  @Builtin(name = "symbol-name", doc = "Return the name of SYMBOL as a string.")
  static LispString symbolName(Symbol symbol) {
    return symbol.lispName();
  }

  @Builtin(name = "make-symbol", doc = "Return a fresh symbol called NAME that is in no obarray.")
  static Symbol makeSymbol(String name) {
    return new Symbol(name);
  }

  @Builtin(
      name = "intern",
      doc = "Return the symbol called NAME in TABLE, by default `obarray', adding it if need be.")
  static Symbol intern(Interpreter lisp, String name, @Opt @Nullable Obarray table) {
    return orCurrent(lisp, table).intern(name);
  }

  @Builtin(
      name = "intern-soft",
      doc =
          """
          Return the symbol called NAME in TABLE, by default `obarray', or nil.
          If NAME is a symbol, only that very symbol is found.""")
  static @Nullable Symbol internSoft(Interpreter lisp, Object name, @Opt @Nullable Obarray table) {
    Obarray obarray = orCurrent(lisp, table);
    if (name instanceof Symbol symbol) {
      return obarray.find(symbol.name()) == symbol ? symbol : null;
    }
    return obarray.find(Conversions.toText(name));
  }

  @Builtin(
      name = "unintern",
      doc = "Take the symbol NAME, or the one so called, out of TABLE. Return t if it was there.")
  static boolean unintern(Interpreter lisp, Object name, @Opt @Nullable Obarray table) {
    Symbol symbol = internSoft(lisp, name, table);
    return symbol != null && orCurrent(lisp, table).remove(symbol);
  }

  @Builtin(
      name = "mapatoms",
      doc = "Call FUNCTION with each symbol of TABLE, by default `obarray'.")
  static void mapatoms(Interpreter lisp, LispFunction function, @Opt @Nullable Obarray table) {
    for (Symbol symbol : orCurrent(lisp, table).symbols()) {
      function.call(symbol);
    }
  }

  private static Obarray orCurrent(Interpreter lisp, @Nullable Obarray table) {
    return table != null ? table : Obarray.fromLisp(lisp.value("obarray"));
  }

  @Builtin(name = "get", doc = "Return the value that `put' stored for PROPERTY of SYMBOL, or nil.")
  static Object get(Interpreter lisp, Symbol symbol, Object property) {
    return Plists.get(symbolPlist(lisp, symbol), property);
  }

  @Builtin(name = "put", doc = "Set PROPERTY of SYMBOL to VALUE, and return VALUE.")
  static Object put(Interpreter lisp, Symbol symbol, Object property, Object value) {
    setplist(lisp, symbol, Plists.put(symbolPlist(lisp, symbol), property, value));
    return value;
  }

  @Builtin(name = "symbol-plist", doc = "Return all properties of SYMBOL as a property list.")
  static Object symbolPlist(Interpreter lisp, Symbol symbol) {
    return lisp.obarray().properties(symbol);
  }

  @Builtin(name = "setplist", doc = "Replace all properties of SYMBOL with PLIST, and return it.")
  static Object setplist(Interpreter lisp, Symbol symbol, Object plist) {
    lisp.obarray().setProperties(symbol, plist);
    return plist;
  }
}
