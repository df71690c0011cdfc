package dev.wick.lisp.builtin.data;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.builtin.list.ListBuiltins;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** The keyword arguments of {@code make-hash-table}. */
final class HashTableOptions {
  private final Object[] arguments;
  private final boolean[] used;

  private HashTableOptions(Object[] arguments) {
    this.arguments = arguments;
    this.used = new boolean[arguments.length];
  }

  static HashTable makeTable(Interpreter lisp, Object[] arguments) {
    HashTableOptions options = new HashTableOptions(arguments);
    HashTest test =
        DefinedHashTest.named(lisp, Symbol.fromLisp(options.take(":test", lisp.intern("eql"))));
    options.take(":purecopy", NIL);
    int size = options.size();
    HashTable.Growth growth = new HashTable.Growth(options.rehashSize(), options.threshold());
    HashTable table = new HashTable(test, size, options.weakness(lisp), growth);
    options.requireAllUsed();
    return table;
  }

  private Object take(String keyword, Object absent) {
    for (int i = 0; i + 1 < arguments.length; i++) {
      if (!used[i] && Symbol.is(arguments[i], keyword)) {
        used[i] = true;
        used[i + 1] = true;
        return arguments[i + 1];
      }
    }
    return absent;
  }

  private int size() {
    Object size = take(":size", NIL);
    if (size instanceof Long count && count >= 0) {
      return Limits.sequenceLength(count);
    }
    if (size != NIL) {
      throw invalid("hash table size", size);
    }
    return HashTable.DEFAULT_SIZE;
  }

  private Number rehashSize() {
    Object step = take(":rehash-size", HashTable.Growth.DEFAULT.step());
    if (step instanceof Long count && count > 0) {
      return count;
    }
    if (step instanceof Double factor && factor > 1) {
      return (float) (factor - 1) + 1.0;
    }
    throw invalid("hash table rehash size", step);
  }

  private float threshold() {
    Object threshold = take(":rehash-threshold", (double) HashTable.Growth.DEFAULT.threshold());
    if (threshold instanceof Double share && share > 0 && share <= 1) {
      return share.floatValue();
    }
    throw invalid("hash table rehash threshold", threshold);
  }

  private Object weakness(Interpreter lisp) {
    Object weakness = take(":weakness", NIL);
    return switch (weakness instanceof Symbol symbol ? symbol.name() : "") {
      case "t" -> lisp.intern("key-and-value");
      case "nil", "key", "value", "key-or-value", "key-and-value" -> weakness;
      default -> throw invalid("hash table weakness", weakness);
    };
  }

  private void requireAllUsed() {
    for (int i = 0; i < arguments.length; i++) {
      if (!used[i]) {
        throw invalid("argument list", arguments[i]);
      }
    }
  }

  private static LispError invalid(String what, Object value) {
    Object details = ListBuiltins.properListP(value) == NIL ? Lists.of(value) : value;
    return new LispError("error", Lists.toArray(new Cons("Invalid " + what, details)));
  }
}
