package dev.wick.editor.process;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Symbol;

/** Makes process objects and reaches their fields. */
final class SubprocessBuiltins {
  private SubprocessBuiltins() {}

  @Builtin(name = "processp", doc = "Return t if OBJECT is a process.")
  static boolean isProcess(Object object) {
    return object instanceof Subprocess;
  }

  @Builtin(name = "process-name", doc = "Return the name of PROCESS.")
  static String name(Subprocess process) {
    return process.name;
  }

  @Builtin(name = "process--new", doc = "Return a process object called NAME, with no fields set.")
  static Object create(String name) {
    return new Subprocess(name);
  }

  @Builtin(name = "process--field", doc = "Return the FIELD of PROCESS, or nil if it is not set.")
  static Object field(Subprocess process, Symbol field) {
    return process.fields.getOrDefault(field, Symbol.NIL);
  }

  @Builtin(name = "process--set", doc = "Set the FIELD of PROCESS to VALUE, and return VALUE.")
  static Object set(Subprocess process, Symbol field, Object value) {
    process.fields.put(field, value);
    return value;
  }
}
