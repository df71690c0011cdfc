package dev.wick.lisp.image;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LambdaSource;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out what an image must hold, and which of its objects are reached more than one way. */
final class HeapSurvey {
  private final Interpreter lisp;
  private final IdentityHashMap<Closure, LambdaSource> expandedSources = new IdentityHashMap<>();
  private final Set<Object> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Integer> sharedNumbers = new IdentityHashMap<>();
  private final List<Object> shared = new ArrayList<>();
  private final Map<Symbol, Integer> symbolNumbers = new LinkedHashMap<>();

  HeapSurvey(Interpreter lisp) {
    this.lisp = lisp;
    // Expanding macros changes the heap, so only a walk that expands nothing new counts.
    int expandedBefore;
    do {
      expandedBefore = expandedSources.size();
      walk();
    } while (expandedSources.size() > expandedBefore);
  }

  Obarray obarray() {
    return lisp.obarray();
  }

  Set<Symbol> symbols() {
    return symbolNumbers.keySet();
  }

  List<Object> shared() {
    return shared;
  }

  /** Returns the number of an interned symbol, or null for any other value. */
  @Nullable Integer symbolNumber(Object value) {
    return value instanceof Symbol symbol ? symbolNumbers.get(symbol) : null;
  }

  /** Returns the number of a shared object, or null for any other value. */
  @Nullable Integer sharedNumber(Object value) {
    return sharedNumbers.get(value);
  }

  /** Returns what a symbol holds: value, function, properties, alias and watchers. Null is void. */
  List<@Nullable Object> contents(Symbol symbol) {
    Symbol alias = Variables.aliasTarget(symbol);
    return Arrays.<@Nullable Object>asList(
        symbol.storedValue(),
        symbol.function(),
        obarray().properties(symbol),
        alias,
        alias == null ? Variables.watchers(symbol) : NIL);
  }

  /** Returns the source of {@code closure} with all its macros expanded. */
  LambdaSource source(Closure closure) {
    LambdaSource expanded = expandedSources.get(closure);
    if (expanded == null) {
      expanded = expand(closure);
      expandedSources.put(closure, expanded);
    }
    return expanded;
  }

  private LambdaSource expand(Closure closure) {
    LambdaSource source = closure.source();
    Object lambda = new Cons(lisp.intern("lambda"), source.parametersAndBody());
    try (DynamicScope scope =
        lisp.bind("lexical-binding", Symbol.of(source.environment() != NIL))) {
      Object function = lisp.call("macroexpand-all", Lists.of(lisp.intern("function"), lambda));
      return new LambdaSource(source.environment(), Lists.cdr(Lists.nth(1, function)));
    } catch (LispError error) {
      error.addFrame(closure.backtraceName());
      throw error;
    }
  }

  private void walk() {
    reached.clear();
    shared.clear();
    sharedNumbers.clear();
    symbolNumbers.clear();
    List<Symbol> symbols = obarray().symbols();
    symbols.sort(Comparator.comparing(Symbol::name));
    for (Symbol symbol : symbols) {
      symbolNumbers.put(symbol, symbolNumbers.size());
    }
    symbols.forEach(symbol -> contents(symbol).forEach(this::reach));
  }

  private void reach(@Nullable Object start) {
    Object value = start;
    while (value instanceof Cons cons && reached.add(cons)) {
      reach(cons.car);
      value = cons.cdr;
    }
    if (value == null || value instanceof Number || symbolNumber(value) != null) {
      return;
    }
    if (reached.add(value)) {
      parts(value).forEach(this::reach);
    } else if (sharedNumbers.putIfAbsent(value, shared.size()) == null) {
      shared.add(value);
    }
  }

  /** Returns the values inside {@code container}, in the order in which they are written. */
  List<@Nullable Object> parts(Object container) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (container instanceof Symbol symbol) {
      parts.addAll(contents(symbol));
    } else if (container instanceof Slots slots) {
      Collections.addAll(parts, slots.items());
    } else if (container instanceof Closure closure) {
      Collections.addAll(parts, source(closure).environment(), source(closure).parametersAndBody());
    } else if (container instanceof LispString string && string.hasProperties()) {
      for (int at = 0; at < string.length(); at = string.properties().runEnd(at)) {
        Collections.addAll(parts, (long) at, string.properties().at(at));
      }
    } else if (container instanceof HashTable table) {
      for (int slot = 0; slot < table.slotCount(); slot++) {
        if (table.keyAt(slot) != null) {
          Collections.addAll(parts, table.keyAt(slot), table.valueAt(slot));
        }
      }
    } else if (container instanceof CharTable table) {
      Collections.addAll(parts, table.defaultValue(), table.parent());
      Collections.addAll(parts, table.extraSlots());
      for (CharTable.Range range : table.ranges()) {
        Collections.addAll(parts, (long) range.last(), range.value());
      }
    }
    return parts;
  }
}
