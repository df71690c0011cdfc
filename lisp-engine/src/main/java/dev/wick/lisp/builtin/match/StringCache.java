package dev.wick.lisp.builtin.match;

import dev.wick.lisp.value.LispString;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps what was made from the strings that were used most recently. */
public final class StringCache<V> {
  private static final int CAPACITY = 256;

  private final Map<Key, V> entries = new LinkedHashMap<>(64, 0.75f, true);

  /** What was made from {@code text} in the way that {@code variant} stands for, or null. */
  public @Nullable V get(LispString text, int variant) {
    return entries.get(new Key(text, variant));
  }

  public void put(LispString text, int variant, V value) {
    if (entries.size() == CAPACITY) {
      entries.remove(entries.keySet().iterator().next());
    }
    // The key is a copy, because Lisp may change the string.
    entries.put(new Key(text.plainSubstring(0, text.length()), variant), value);
  }

  private static final class Key {
    private final LispString text;
    private final int variant;

    Key(LispString text, int variant) {
      this.text = text;
      this.variant = variant;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && variant == key.variant && text.sameText(key.text);
    }

    @Override
    public int hashCode() {
      return 31 * text.textHash() + variant;
    }
  }
}
