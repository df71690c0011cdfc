package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps every character to a value, falling back on a default and then on a parent table.
 *
 * <p>Entries are kept as ranges, with a plain array in front of them for ASCII.
 */
public final class CharTable {
  private static final int ASCII = 128;

  /** The characters from {@code first} to {@code last}, inclusive, which share a value. */
  public record Range(int first, int last, Object value) {}

  private final Symbol subtype;
  private final Object[] extraSlots;
  private final Object[] ascii = new Object[ASCII];

  /** The first characters of the ranges beyond ASCII, in order. Each ends where the next starts. */
  private int[] starts = {ASCII};

  private Object[] values = {NIL};
  private int rangeCount = 1;
  private Object defaultValue = NIL;
  private @Nullable CharTable parent;

  /** Makes a table whose entries and extra slots are all nil. */
  public CharTable(Symbol subtype, int extraSlotCount) {
    this.subtype = subtype;
    extraSlots = new Object[extraSlotCount];
    Arrays.fill(extraSlots, NIL);
    Arrays.fill(ascii, NIL);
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
    return character < ASCII ? ascii[character] : values[rangeOf(character)];
  }

  private int rangeOf(int character) {
    // Tables are mostly filled in ascending order.
    if (character >= starts[rangeCount - 1]) {
      return rangeCount - 1;
    }
    int found = Arrays.binarySearch(starts, 0, rangeCount, character);
    return found >= 0 ? found : -found - 2;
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
      int kept = splitAt(Math.max(first, ASCII));
      int next = last < Chars.MAX ? splitAt(last + 1) : rangeCount;
      values[kept] = value;
      moveRanges(next, kept + 1);
    }
  }

  /** Makes a range start at {@code character}, and returns its index. */
  private int splitAt(int character) {
    int index = rangeOf(character);
    if (starts[index] == character) {
      return index;
    }
    moveRanges(index, index + 1);
    starts[index + 1] = character;
    return index + 1;
  }

  /** Moves all ranges from the index {@code from} on, so that they begin at {@code to}. */
  private void moveRanges(int from, int to) {
    int moved = rangeCount - from;
    rangeCount = to + moved;
    if (rangeCount > starts.length) {
      starts = Arrays.copyOf(starts, 2 * rangeCount);
      values = Arrays.copyOf(values, 2 * rangeCount);
    }
    if (from != to) {
      System.arraycopy(starts, from, starts, to, moved);
      System.arraycopy(values, from, values, to, moved);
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
    int next = rangeOf(character) + 1;
    return next == rangeCount ? Chars.MAX + 1 : starts[next];
  }

  public CharTable copy() {
    CharTable copy = new CharTable(subtype, extraSlots.length);
    System.arraycopy(extraSlots, 0, copy.extraSlots, 0, extraSlots.length);
    System.arraycopy(ascii, 0, copy.ascii, 0, ASCII);
    copy.starts = starts.clone();
    copy.values = values.clone();
    copy.rangeCount = rangeCount;
    copy.defaultValue = defaultValue;
    copy.parent = parent;
    return copy;
  }
}
