package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps every character to a value, falling back on a default and then on a parent table.
 *
 * <p>Entries are kept as ranges, with a plain array in front of them for ASCII.
 */
public final class CharTable {
  private static final int ASCII = 128;
  private static final int RECENT_RANGES = 64;

  /** The characters from {@code first} to {@code last}, inclusive, which share a value. */
  public record Range(int first, int last, Object value) {}

  private final Symbol subtype;
  private final Object[] extraSlots;
  private final Object[] ascii = new Object[ASCII];
  private final TreeMap<Integer, Object> valueFrom = new TreeMap<>();
  private @Nullable Range @Nullable [] recent;
  private Object defaultValue = NIL;
  private @Nullable CharTable parent;

  /** Makes a table whose entries and extra slots are all nil. */
  public CharTable(Symbol subtype, int extraSlotCount) {
    this.subtype = subtype;
    extraSlots = new Object[extraSlotCount];
    Arrays.fill(extraSlots, NIL);
    setRange(0, Chars.MAX, NIL);
  }

  public static CharTable fromLisp(Object value) {
    if (value instanceof CharTable table) {
      return table;
    }
    throw Errors.wrongType("char-table-p", value);
  }

  public Symbol subtype() {
    return subtype;
  }

  /** Returns the extra slots themselves, not a copy. */
  public Object[] extraSlots() {
    return extraSlots;
  }

  public Object defaultValue() {
    return defaultValue;
  }

  public void setDefaultValue(Object value) {
    defaultValue = value;
  }

  public @Nullable CharTable parent() {
    return parent;
  }

  public void setParent(@Nullable CharTable parent) {
    this.parent = parent;
  }

  /** Returns what {@code aref} does: the entry, else the default, else the parent's answer. */
  public Object get(int character) {
    Object value = entry(character);
    if (value == NIL) {
      value = defaultValue;
    }
    return value == NIL && parent != null ? parent.get(character) : value;
  }

  /** Returns this table's own entry, which may be nil. */
  public Object entry(int character) {
    return character < ASCII ? ascii[character] : rangeAround(character).value();
  }

  /** Text mostly stays within one alphabet, so a few remembered ranges answer most lookups. */
  private Range rangeAround(int character) {
    Range range = recent == null ? null : recent[character % RECENT_RANGES];
    return range != null && character >= range.first() && character <= range.last()
        ? range
        : findRange(character);
  }

  private Range findRange(int character) {
    Map.Entry<Integer, Object> found = Objects.requireNonNull(valueFrom.floorEntry(character));
    Range range = new Range(found.getKey(), nextBoundary(character) - 1, found.getValue());
    if (recent == null) {
      recent = new Range[RECENT_RANGES];
    }
    recent[character % RECENT_RANGES] = range;
    return range;
  }

  public void set(int character, Object value) {
    setRange(character, character, value);
  }

  /** Sets the entries from {@code first} to {@code last}, inclusive. */
  public void setRange(int first, int last, Object value) {
    if (first > last) {
      return;
    }
    if (first < ASCII) {
      Arrays.fill(ascii, first, Math.min(last + 1, ASCII), value);
    }
    if (last >= ASCII) {
      if (last < Chars.MAX) {
        valueFrom.put(last + 1, Objects.requireNonNull(valueFrom.floorEntry(last + 1)).getValue());
      }
      int start = Math.max(first, ASCII);
      if (start < last && !valueFrom.isEmpty()) {
        valueFrom.subMap(start, last + 1).clear();
      }
      valueFrom.put(start, value);
      recent = null;
    }
  }

  /** Returns the longest ranges of {@code eq} entries, nil ones too, in order. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    int first = 0;
    for (int next = nextBoundary(0); first <= Chars.MAX; next = nextBoundary(next)) {
      if (next > Chars.MAX || !Equality.eq(entry(first), entry(next))) {
        ranges.add(new Range(first, next - 1, entry(first)));
        first = next;
      }
    }
    return ranges;
  }

  private int nextBoundary(int character) {
    if (character < ASCII) {
      return character + 1;
    }
    Integer next = valueFrom.higherKey(character);
    return next == null ? Chars.MAX + 1 : next;
  }

  public CharTable copy() {
    CharTable copy = new CharTable(subtype, extraSlots.length);
    System.arraycopy(extraSlots, 0, copy.extraSlots, 0, extraSlots.length);
    System.arraycopy(ascii, 0, copy.ascii, 0, ASCII);
    copy.valueFrom.putAll(valueFrom);
    copy.defaultValue = defaultValue;
    copy.parent = parent;
    return copy;
  }
}
