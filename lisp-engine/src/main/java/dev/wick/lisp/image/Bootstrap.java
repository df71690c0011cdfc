package dev.wick.lisp.image;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.eval.SpecialForm;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.Map;

/** Fills an empty interpreter from source. */
final class Bootstrap {
  private Bootstrap() {}

  /** Defines all of {@code library}, and returns the number that it gives each built-in. */
  static Map<Primitive, Integer> run(Interpreter lisp, Library library) {
    for (SpecialForm form : SpecialForm.values()) {
      lisp.intern(form.lispName()).setFunction(form);
    }
    Map<Primitive, Integer> numbers = new HashMap<>();
    for (int number = 0; number < library.builtinCount(); number++) {
      Primitive builtin = library.createBuiltin(lisp, number);
      Symbol name = lisp.intern(builtin.name());
      if (name.function() != NIL) {
        throw new IllegalStateException("Two built-ins are named " + name);
      }
      name.setFunction(builtin);
      numbers.put(builtin, number);
    }
    lisp.set("obarray", new LispVector(lisp.obarray()));
    for (String root : library.roots()) {
      lisp.call("wick--preload", LispString.of(root));
    }
    return numbers;
  }
}
