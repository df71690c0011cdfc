package dev.wick.lisp.builtin.language;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Functions;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LambdaSource;
import dev.wick.lisp.eval.Macros;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.eval.SpecialForm;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import org.jspecify.annotations.Nullable;

/** Examines functions: their kind, arity, docstring and source. */
final class FunctionInfoBuiltins {
  private FunctionInfoBuiltins() {}

  @Builtin(name = "subrp", doc = "Return t if OBJECT is a built-in function or a special form.")
  static boolean subrp(Object object) {
    return object instanceof Primitive || object instanceof SpecialForm;
  }

  @Builtin(name = "special-form-p", doc = "Return t if OBJECT is, or names, a special form.")
  static boolean specialFormP(Object object) {
    return Functions.indirect(object) instanceof SpecialForm;
  }

  @Builtin(name = "subr-name", doc = "Return the name under which SUBR is built in, as a string.")
  static String subrName(Object subr) {
    return subr instanceof SpecialForm form ? form.lispName() : primitive(subr).name();
  }

  @Builtin(name = "subr-arity", doc = "Return what `func-arity' does for the built-in SUBR.")
  static Cons subrArity(Interpreter lisp, Object subr) {
    return subr instanceof SpecialForm form
        ? new Cons((long) form.minArguments(), lisp.intern("unevalled"))
        : funcArity(lisp, primitive(subr));
  }

  @Builtin(
      name = "func-arity",
      doc =
          """
          Return (MIN . MAX), how many arguments the function or macro FUNCTION takes.
          MAX is `many' if there is no limit, and `unevalled' for a special form.""")
  static Cons funcArity(Interpreter lisp, Object function) {
    Object definition = Functions.indirect(function);
    if (definition instanceof SpecialForm) {
      return subrArity(lisp, definition);
    }
    if (Macros.isMacro(function)) {
      return funcArity(lisp, Lists.cdr(lisp.call("autoload-do-load", definition, function)));
    }
    LispFunction resolved = lisp.functions().resolve(function);
    int most = resolved.maxArguments();
    return new Cons(
        (long) resolved.minArguments(),
        most == LispFunction.MANY ? lisp.intern("many") : (Object) (long) most);
  }

  @Builtin(name = "subr--documentation", doc = "Return the docstring of the built-in SUBR.")
  static String subrDocumentation(Object subr) {
    return subr instanceof SpecialForm form
        ? form.documentation()
        : primitive(subr).documentation();
  }

  @Builtin(name = "subr--interactive-spec", doc = "Return the interactive string of SUBR, or nil.")
  static @Nullable String subrInteractiveSpec(Object subr) {
    return subr instanceof SpecialForm ? null : primitive(subr).interactiveSpec();
  }

  @Builtin(
      name = "function--source",
      doc = "Return (ENVIRONMENT PARAMETERS . BODY) if DEFINITION is written in Lisp, else nil.")
  static @Nullable Cons source(Interpreter lisp, Object definition) {
    Object function =
        Functions.isLambdaList(definition) ? Closure.of(lisp, (Cons) definition) : definition;
    if (!(function instanceof Closure closure)) {
      return null;
    }
    LambdaSource source = closure.source();
    return new Cons(source.environment(), source.parametersAndBody());
  }

  private static Primitive primitive(Object subr) {
    if (subr instanceof Primitive primitive) {
      return primitive;
    }
    throw Errors.wrongType("subrp", subr);
  }
}
