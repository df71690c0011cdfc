package dev.wick.editor.process;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Symbol;
import java.util.HashMap;
import java.util.Map;

/** Lisp's process object: a name, and fields whose meaning Lisp decides. */
final class Subprocess implements Opaque {
  final String name;
  final Map<Symbol, Object> fields = new HashMap<>();

  Subprocess(String name) {
    this.name = name;
  }

  static Subprocess fromLisp(Object value) {
    if (value instanceof Subprocess process) {
      return process;
    }
    throw Errors.wrongType("processp", value);
  }

  @Override
  public String typeName() {
    return "process";
  }

  @Override
  public String printed() {
    return "#<process " + name + ">";
  }

  @Override
  public String displayed() {
    return name;
  }
}
