package dev.wick.lisp.builtin.match;

import dev.wick.lisp.value.LispString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps what was made from the strings that were used most recently. */
public final class StringCache<V> {
  private static final int CAPACITY = 256;
  private static final int SHORTCUTS = 128;

  private final Map<Key, Entry<V>> entries = new LinkedHashMap<>(64, 0.75f, true);

  /** Hashing a whole pattern can take longer than matching it, so a few characters are tried. */
  private final List<@Nullable Entry<V>> shortcuts =
      new ArrayList<>(Collections.nCopies(SHORTCUTS, null));

  /** What was made from {@code text} in the way that {@code variant} stands for, or null. */
  public @Nullable V get(LispString text, int variant) {
    int shortcut = shortcutFor(text, variant);
    Entry<V> entry = shortcuts.get(shortcut);
    if (entry == null || !entry.key.isFor(text, variant)) {
      entry = entries.get(new Key(text, variant));
      shortcuts.set(shortcut, entry);
    }
    return entry == null ? null : entry.value;
  }

  public void put(LispString text, int variant, V value) {
    if (entries.size() == CAPACITY) {
      entries.remove(entries.keySet().iterator().next());
    }
    // The key is a copy, because Lisp may change the string.
    Key key = new Key(text.plainSubstring(0, text.length()), variant);
    entries.put(key, new Entry<>(key, value));
  }

  private static int shortcutFor(LispString text, int variant) {
    int length = text.length();
    int sample = length == 0 ? 0 : 7 * text.get(length / 2) + text.get(length - 1);
    return (31 * length + sample + variant) & (SHORTCUTS - 1);
  }

  private record Entry<V>(Key key, V value) {}

  private static final class Key {
    private final LispString text;
    private final int variant;

    Key(LispString text, int variant) {
      this.text = text;
      this.variant = variant;
    }

    boolean isFor(LispString otherText, int otherVariant) {
      return variant == otherVariant && text.sameText(otherText);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && isFor(key.text, key.variant);
    }

    @Override
    public int hashCode() {
      return 31 * text.textHash() + variant;
    }
  }
}
