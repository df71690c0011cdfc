package dev.wick.lisp.builtin.language;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Macros;

/** Expands macros on request. */
final class MacroBuiltins {
  private MacroBuiltins() {}

  @Builtin(name = "macrop", doc = "Return t if OBJECT is, or names, a macro.")
  static boolean macrop(Object object) {
    return Macros.isMacro(object);
  }

  @Builtin(
      name = "macroexpand-1",
      doc = "Expand FORM by one step if it is a macro call. See `macroexpand' for ENVIRONMENT.")
  static Object expandOnce(Interpreter lisp, Object form, @Opt Object environment) {
    return lisp.macros().expandOnce(form, environment);
  }

  @Builtin(
      name = "macroexpand",
      doc =
          """
          Expand FORM until it is no macro call, leaving its subforms alone.
          ENVIRONMENT is an alist of (NAME . EXPANDER) that overrides global macros.""")
  static Object expand(Interpreter lisp, Object form, @Opt Object environment) {
    return lisp.macros().expand(form, environment);
  }

  @Builtin(
      name = "macroexpand-all",
      doc = "Expand every macro call in FORM, at any depth. See `macroexpand' for ENVIRONMENT.")
  static Object expandAll(Interpreter lisp, Object form, @Opt Object environment) {
    return new CodeWalker(lisp, environment).expandAll(form);
  }

  @Builtin(name = "backquote--expand", doc = "Return the code that builds the backquoted TEMPLATE.")
  static Object expandBackquote(Interpreter lisp, Object template) {
    return new Backquote(lisp).expand(template);
  }
}
