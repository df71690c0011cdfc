package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that are visible at the point that the analysis of one function has reached. */
final class Scope {
  /** A name in scope. It has no variable if it is declared to be bound dynamically. */
  private record Entry(Symbol symbol, @Nullable LexicalVariable variable) {}

  /** Takes up the place of a slot that no code can name. */
  private static final Entry UNNAMED = new Entry(NIL, null);

  private final Object environment;
  private final @Nullable Scope outer;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Place.Lexical> captures = new ArrayList<>();
  private int frameSize = Node.CAPTURES + 1;

  /** Makes the scope of code that sees only {@code environment}, as {@link TopLevel} has it. */
  Scope(Object environment) {
    this.environment = environment;
    this.outer = null;
  }

  /** Makes the scope of a function that is written inside another. */
  Scope(Scope outer) {
    this.environment = outer.environment;
    this.outer = outer;
  }

  Object environment() {
    return environment;
  }

  boolean isLexical() {
    return environment != NIL;
  }

  boolean isNested() {
    return outer != null;
  }

  int frameSize() {
    return frameSize;
  }

  /** Returns the places, in the outer function, of the variables that this one captures. */
  Place.Lexical[] captures() {
    return captures.toArray(new Place.Lexical[0]);
  }

  /** Returns a mark with which {@link #leave} ends the declarations made from now on. */
  int mark() {
    return entries.size();
  }

  void leave(int mark) {
    while (entries.size() > mark) {
      entries.remove(entries.size() - 1);
    }
  }

  LexicalVariable declare(Symbol symbol) {
    LexicalVariable variable = new LexicalVariable(symbol, nextSlot());
    entries.add(new Entry(symbol, variable));
    return variable;
  }

  /** Sets a slot aside for a value on its way to a binding. */
  LexicalVariable declareUnnamed() {
    LexicalVariable variable = new LexicalVariable(NIL, nextSlot());
    entries.add(UNNAMED);
    return variable;
  }

  private int nextSlot() {
    int slot = Code.FIRST_ARGUMENT + entries.size();
    frameSize = Math.max(frameSize, slot + 1);
    return slot;
  }

  void declareSpecial(Symbol symbol) {
    entries.add(new Entry(symbol, null));
  }

  /** Tells whether {@code let} binds {@code symbol} dynamically here. */
  boolean bindsDynamically(Symbol symbol) {
    if (!isLexical() || symbol.isSpecial()) {
      return true;
    }
    for (Entry entry : entries) {
      if (entry.symbol() == symbol && entry.variable() == null) {
        return true;
      }
    }
    return outer == null ? Lists.memq(symbol, environment) != NIL : outer.bindsDynamically(symbol);
  }

  Place resolve(Symbol symbol) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      LexicalVariable variable = entries.get(i).variable();
      if (variable != null && variable.symbol() == symbol) {
        return new Place.Local(variable);
      }
    }
    if (outer != null) {
      Place place = outer.resolve(symbol);
      return place instanceof Place.Lexical lexical ? capture(lexical) : place;
    }
    return Lists.assq(symbol, environment) instanceof Cons cell
        ? new Place.Cell(cell)
        : new Place.Dynamic(symbol);
  }

  private Place capture(Place.Lexical place) {
    int index = 0;
    while (index < captures.size() && captures.get(index).variable() != place.variable()) {
      index++;
    }
    if (index == captures.size()) {
      place.variable().markCaptured();
      captures.add(place);
    }
    return new Place.Captured(place.variable(), index);
  }

  /**
   * Returns a node that yields all that is visible here as an environment list, for code that is
   * analyzed later. That code may assign any variable, so all are boxed.
   */
  Node reify() {
    List<Node> items = new ArrayList<>();
    for (Scope scope = isLexical() ? this : null; scope != null; scope = scope.outer) {
      for (int i = scope.entries.size() - 1; i >= 0; i--) {
        if (scope.entries.get(i) != UNNAMED) {
          items.add(reify(scope.entries.get(i)));
        }
      }
    }
    return new BindingNodes.Environment(items.toArray(new Node[0]), environment);
  }

  private Node reify(Entry entry) {
    if (entry.variable() != null && resolve(entry.symbol()) instanceof Place.Lexical place) {
      place.variable().markCaptured();
      place.variable().markAssigned();
      return new BindingNodes.Box(place);
    }
    return new ControlNodes.Constant(entry.symbol());
  }
}
