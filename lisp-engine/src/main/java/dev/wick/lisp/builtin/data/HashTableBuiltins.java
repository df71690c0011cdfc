package dev.wick.lisp.builtin.data;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Makes, reads and changes hash tables. */
final class HashTableBuiltins {
  private HashTableBuiltins() {}

  @Builtin(
      name = "make-hash-table",
      doc =
          """
          Return an empty hash table. OPTIONS are keywords, each with a value.
          :test is `eq', `eql' (the default), `equal' or a name from
          `define-hash-table-test'. :size, :rehash-size and :rehash-threshold set what
          `hash-table-size' and its relatives report. :weakness `key' or `value' lets an
          entry go once nothing else uses that part of it, and t or `key-and-value' once
          either part is unused. An entry stays if its other part refers to the weak one,
          and always with `key-or-value'.""")
  static HashTable makeHashTable(Interpreter lisp, Object... options) {
    return HashTableOptions.makeTable(lisp, options);
  }

  @Builtin(
      name = "gethash",
      doc = "Return the value that TABLE holds for KEY, or FALLBACK if it holds none.")
  static Object gethash(Object key, HashTable table, @Opt Object fallback) {
    return table.get(key, fallback);
  }

  @Builtin(name = "puthash", doc = "Make VALUE the one that KEY has in TABLE, and return VALUE.")
  static Object puthash(Object key, Object value, HashTable table) {
    table.put(key, value);
    return value;
  }

  @Builtin(
      name = "remhash",
      doc = "Take the entry for KEY out of TABLE, if there is one. Return nil.")
  static void remhash(Object key, HashTable table) {
    table.remove(key);
  }

  @Builtin(name = "clrhash", doc = "Empty TABLE, and return it.")
  static HashTable clrhash(HashTable table) {
    table.clear();
    return table;
  }

  @Builtin(
      name = "maphash",
      doc =
          """
          Call FUNCTION with each key of TABLE and its value. Return nil.
          FUNCTION may change or remove the entry that it receives.""")
  static void maphash(LispFunction function, HashTable table) {
    for (int slot = 0; slot < table.slotCount(); slot++) {
      Object key = table.keyAt(slot);
      if (key != null) {
        function.call(key, table.valueAt(slot));
      }
    }
  }

  @Builtin(
      name = "copy-hash-table",
      doc = "Return a new table with the test, keys and values of TABLE.")
  static HashTable copyHashTable(HashTable table) {
    return table.copy();
  }

  @Builtin(name = "hash-table-count", doc = "Return how many entries TABLE holds.")
  static long hashTableCount(HashTable table) {
    return table.count();
  }

  @Builtin(
      name = "hash-table-size",
      doc = "Return how many entries TABLE can hold before it next grows.")
  static long hashTableSize(HashTable table) {
    return table.size();
  }

  @Builtin(
      name = "hash-table-test",
      doc = "Return the name of the test by which TABLE compares keys.")
  static Symbol hashTableTest(Interpreter lisp, HashTable table) {
    return lisp.intern(table.test().lispName());
  }

  @Builtin(name = "hash-table-weakness", doc = "Return the :weakness that TABLE was made with.")
  static Object hashTableWeakness(HashTable table) {
    return table.weakness();
  }

  @Builtin(
      name = "hash-table-rehash-size",
      doc = "Return how a full TABLE grows: by an integer count or a float factor.")
  static Object hashTableRehashSize(HashTable table) {
    return table.growth().step();
  }

  @Builtin(
      name = "hash-table-rehash-threshold",
      doc = "Return the :rehash-threshold that TABLE was made with.")
  static double hashTableRehashThreshold(HashTable table) {
    return table.growth().threshold();
  }

  @Builtin(
      name = "define-hash-table-test",
      doc =
          """
          Make NAME a :test for `make-hash-table'.
          TEST compares two keys. HASH turns a key into an integer, and must give the
          same one for keys that TEST finds the same.""")
  static Object defineHashTableTest(Interpreter lisp, Symbol name, Object test, Object hash) {
    Object functions = Lists.of(test, hash);
    lisp.put(name, "hash-table-test", functions);
    return functions;
  }
}
