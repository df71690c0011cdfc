package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Lisp hash table.
 *
 * <p>Entries live in numbered slots, and a new key takes the slot freed last. Walking the slots
 * thus gives the order that Emacs gives, and stays valid while the table changes.
 */
public final class HashTable {
  public static final int DEFAULT_SIZE = 65;

  private static final int NONE = -1;

  /**
   * How the reported size grows.
   *
   * @param step a {@code Long} to add to the size of a full table, or a {@code Double} to multiply
   *     it by
   * @param threshold the load that Lisp asked for, which is only reported
   */
  public record Growth(Number step, float threshold) {
    public static final Growth DEFAULT = new Growth(1.5, 0.8125f);

    int after(int size) {
      double grown = step instanceof Long count ? (double) size + count : size * step.doubleValue();
      return Math.max(size + 1, (int) grown);
    }
  }

  private final HashTest test;
  private final Growth growth;
  private final Object weakness;
  private final @Nullable Weakness weak;
  private int size;
  private @Nullable Object[] keys = new Object[0];
  private Object[] values = new Object[0];
  private int[] hashes = new int[0];
  private int[] nextSlot = new int[0];
  private int[] buckets = {NONE};
  private int slotsUsed;
  private int firstFree = NONE;
  private int count;

  /** Keeps a weak value from going between {@link #keyAt} and {@link #valueAt}. */
  private @Nullable Object walkedValue;

  /** Makes an empty table that reports {@code size} until it outgrows it. */
  public HashTable(HashTest test, int size, Object weakness) {
    this(test, size, weakness, Growth.DEFAULT);
  }

  public HashTable(HashTest test, int size, Object weakness, Growth growth) {
    this.growth = growth;
    this.test = test;
    this.size = Math.max(size, 1);
    this.weakness = weakness;
    this.weak = Weakness.of(weakness);
  }

  public static HashTable fromLisp(Object value) {
    if (value instanceof HashTable table) {
      return table;
    }
    throw Errors.wrongType("hash-table-p", value);
  }

  public HashTest test() {
    return test;
  }

  public Object weakness() {
    return weakness;
  }

  public Growth growth() {
    return growth;
  }

  public int count() {
    dropCollected();
    return count;
  }

  /** Returns what {@code hash-table-size} does. */
  public int size() {
    return size;
  }

  /** Returns the number of slots to walk with {@link #keyAt} and {@link #valueAt}. */
  public int slotCount() {
    return slotsUsed;
  }

  /** Returns the key in {@code slot}, or null if the slot is free. */
  public @Nullable Object keyAt(int slot) {
    if (weak == null) {
      return keys[slot];
    }
    Object key = Weakness.read(keys[slot]);
    walkedValue = key == null ? null : Weakness.read(values[slot]);
    return walkedValue == null ? null : key;
  }

  /** Returns the value that goes with the key that {@link #keyAt} has just given. */
  public Object valueAt(int slot) {
    Object value = valueOr(slot, NIL);
    walkedValue = null;
    return value;
  }

  private Object valueOr(int slot, Object collected) {
    return weak == null
        ? values[slot]
        : Objects.requireNonNullElse(Weakness.read(values[slot]), collected);
  }

  /** Returns each key, followed by its value, in the order of the slots. */
  public Object[] keysAndValues() {
    List<Object> entries = new ArrayList<>();
    for (int slot = 0; slot < slotsUsed; slot++) {
      Object key = keyAt(slot);
      if (key != null) {
        entries.add(key);
        entries.add(valueAt(slot));
      }
    }
    return entries.toArray();
  }

  public Object get(Object key, Object absent) {
    int slot = find(key, hashOf(key));
    return slot == NONE ? absent : valueOr(slot, absent);
  }

  public void put(Object key, Object value) {
    dropCollected();
    int hash = hashOf(key);
    int slot = find(key, hash);
    if (slot == NONE) {
      slot = takeSlot();
      keys[slot] = weak == null ? key : weak.holdKey(key);
      hashes[slot] = hash;
      link(slot);
      count++;
    }
    values[slot] = weak == null ? value : weak.holdValue(value);
  }

  public void remove(Object key) {
    int slot = find(key, hashOf(key));
    if (slot != NONE) {
      free(slot);
    }
  }

  private void dropCollected() {
    if (weak == null || !weak.noticeCollection()) {
      return;
    }
    for (int slot = 0; slot < slotsUsed; slot++) {
      if (keys[slot] != null
          && (Weakness.read(keys[slot]) == null || Weakness.read(values[slot]) == null)) {
        free(slot);
      }
    }
  }

  private void free(int slot) {
    unlink(slot);
    keys[slot] = null;
    values[slot] = NIL;
    nextSlot[slot] = firstFree;
    firstFree = slot;
    count--;
  }

  public void clear() {
    Arrays.fill(keys, null);
    Arrays.fill(values, NIL);
    Arrays.fill(buckets, NONE);
    slotsUsed = 0;
    firstFree = NONE;
    count = 0;
  }

  public HashTable copy() {
    dropCollected();
    HashTable copy = new HashTable(test, size, weakness, growth);
    copy.keys = keys.clone();
    copy.values = values.clone();
    copy.hashes = hashes.clone();
    copy.nextSlot = nextSlot.clone();
    copy.buckets = buckets.clone();
    copy.slotsUsed = slotsUsed;
    copy.firstFree = firstFree;
    copy.count = count;
    return copy;
  }

  private int hashOf(Object key) {
    int hash = test.hash(key);
    int scrambled = (hash >>> 4) * 0x9E3779B9;
    // Neighbouring integers get neighbouring buckets, which share a line of the cache.
    return (scrambled ^ (scrambled >>> 16)) + (hash & 15);
  }

  private int find(Object key, int hash) {
    for (int slot = buckets[hash & (buckets.length - 1)]; slot != NONE; slot = nextSlot[slot]) {
      if (hashes[slot] == hash) {
        Object stored = weak == null ? keys[slot] : Weakness.read(keys[slot]);
        if (stored != null && test.same(key, stored)) {
          return slot;
        }
      }
    }
    return NONE;
  }

  private int takeSlot() {
    if (firstFree != NONE) {
      int slot = firstFree;
      firstFree = nextSlot[slot];
      return slot;
    }
    if (slotsUsed == size) {
      size = growth.after(size);
    }
    if (slotsUsed == keys.length) {
      grow();
    }
    return slotsUsed++;
  }

  private void grow() {
    int capacity = Math.max(8, keys.length * 2);
    keys = Arrays.copyOf(keys, capacity);
    values = Arrays.copyOf(values, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
    nextSlot = new int[capacity];
    buckets = new int[capacity];
    Arrays.fill(buckets, NONE);
    for (int slot = 0; slot < slotsUsed; slot++) {
      link(slot);
    }
  }

  private void link(int slot) {
    int bucket = hashes[slot] & (buckets.length - 1);
    nextSlot[slot] = buckets[bucket];
    buckets[bucket] = slot;
  }

  private void unlink(int slot) {
    int bucket = hashes[slot] & (buckets.length - 1);
    if (buckets[bucket] == slot) {
      buckets[bucket] = nextSlot[slot];
      return;
    }
    int previous = buckets[bucket];
    while (nextSlot[previous] != slot) {
      previous = nextSlot[previous];
    }
    nextSlot[previous] = nextSlot[slot];
  }
}
