package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;
import static net.jqwik.api.Arbitraries.integers;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

class HashTableTest {
  private static final int KEYS = 48;

  enum Kind {
    PUT,
    REMOVE,
    COPY,
    CLEAR
  }

  record Change(Kind kind, int key, long value) {}

  @Provide
  Arbitrary<List<Change>> changes() {
    Arbitrary<Kind> kinds =
        Arbitraries.frequency(
            Tuple.of(40, Kind.PUT),
            Tuple.of(20, Kind.REMOVE),
            Tuple.of(2, Kind.COPY),
            Tuple.of(1, Kind.CLEAR));
    return Combinators.combine(
            kinds, integers().between(0, KEYS - 1), Arbitraries.longs().between(0, 9))
        .as(Change::new)
        .list()
        .ofMaxSize(150);
  }

  @Property(seed = "1", tries = 150)
  void tableAgreesWithAJavaMapAfterEveryChange(@ForAll("changes") List<Change> changes) {
    HashTable table = new HashTable(HashTest.Standard.EQUAL, 1, NIL);
    Map<String, Object> model = new HashMap<>();
    for (Change change : changes) {
      String key = collidingKey(change.key());
      switch (change.kind()) {
        case PUT -> {
          table.put(LispString.of(key), change.value());
          model.put(key, change.value());
        }
        case REMOVE -> {
          table.remove(LispString.of(key));
          model.remove(key);
        }
        case COPY -> {
          HashTable original = table;
          table = original.copy();
          original.clear();
        }
        case CLEAR -> {
          table.clear();
          model.clear();
        }
      }

      assertThat(walk(table)).isEqualTo(model);
      assertThat(lookUpAll(table)).isEqualTo(model);
      assertThat(table.count()).isEqualTo(model.size()).isLessThanOrEqualTo(table.size());
    }
  }

  /** "Aa" and "BB" hash alike, so the keys collide in groups of four. */
  private static String collidingKey(int number) {
    return (number / 4) + ((number & 1) == 0 ? "Aa" : "BB") + ((number & 2) == 0 ? "Aa" : "BB");
  }

  private static Map<String, Object> walk(HashTable table) {
    Map<String, Object> entries = new HashMap<>();
    for (int slot = 0; slot < table.slotCount(); slot++) {
      Object key = table.keyAt(slot);
      if (key != null) {
        assertThat(entries.put(key.toString(), table.valueAt(slot))).isNull();
      }
    }
    return entries;
  }

  private static Map<String, Object> lookUpAll(HashTable table) {
    Map<String, Object> entries = new HashMap<>();
    for (int number = 0; number < KEYS; number++) {
      Object value = table.get(LispString.of(collidingKey(number)), NIL);
      if (value != NIL) {
        entries.put(collidingKey(number), value);
      }
    }
    return entries;
  }
}
