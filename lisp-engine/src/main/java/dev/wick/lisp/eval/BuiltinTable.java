package dev.wick.lisp.eval;

/** All the built-ins of one module, by number. The annotation processor writes each table. */
public interface BuiltinTable {
  int size();

  Primitive create(Interpreter lisp, int number);
}
