package dev.wick.lisp.eval;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lambda list: the names in order, of which {@code required} come first and a rest one last. */
record Parameters(List<Symbol> names, int required, int optional, boolean rest) {
  /** Parses {@code list}, or returns null if it is malformed. */
  static @Nullable Parameters parse(Object list) {
    List<Symbol> names = new ArrayList<>();
    int firstOptional = -1;
    int firstRest = -1;
    Object tail = list;
    for (; tail instanceof Cons cons && cons.car instanceof Symbol name; tail = cons.cdr) {
      if (name.name().equals("&optional")) {
        if (firstOptional >= 0 || firstRest >= 0) {
          return null;
        }
        firstOptional = names.size();
      } else if (name.name().equals("&rest")) {
        if (firstRest >= 0 || cons.cdr == NIL) {
          return null;
        }
        firstRest = names.size();
      } else {
        names.add(name);
      }
    }
    int positional = firstRest < 0 ? names.size() : firstRest;
    int required = firstOptional < 0 ? positional : firstOptional;
    return tail == NIL
        ? new Parameters(names, required, positional - required, firstRest >= 0)
        : null;
  }
}
