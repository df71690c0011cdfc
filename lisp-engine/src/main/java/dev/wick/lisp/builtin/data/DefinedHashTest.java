package dev.wick.lisp.builtin.data;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** A hash table test that Lisp has named with {@code define-hash-table-test}. */
final class DefinedHashTest implements HashTest {
  private final Interpreter lisp;
  private final Symbol name;
  private final Object comparison;
  private final Object hashFunction;

  private DefinedHashTest(Interpreter lisp, Symbol name, Object functions) {
    this.lisp = lisp;
    this.name = name;
    this.comparison = Lists.nth(0, functions);
    this.hashFunction = Lists.nth(1, functions);
  }

  /** Returns the standard or defined test called {@code name}, or signals if there is none. */
  static HashTest named(Interpreter lisp, Symbol name) {
    HashTest standard = HashTest.Standard.named(name.name());
    if (standard != null) {
      return standard;
    }
    if (lisp.get(name, "hash-table-test") instanceof Cons functions
        && functions.cdr instanceof Cons) {
      return new DefinedHashTest(lisp, name, functions);
    }
    throw new LispError("error", "Invalid hash table test", name);
  }

  @Override
  public String lispName() {
    return name.name();
  }

  @Override
  public boolean same(Object first, Object second) {
    return Equality.eq(first, second) || lisp.funcall(comparison, first, second) != NIL;
  }

  @Override
  public int hash(Object key) {
    return Equality.equalHash(lisp.funcall(hashFunction, key));
  }
}
