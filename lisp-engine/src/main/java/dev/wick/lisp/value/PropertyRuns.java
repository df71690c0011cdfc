package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text properties of a string or buffer: a property list for each run of characters.
 *
 * <p>Offsets count from 0. The runs cover every offset, and the last one, which has no end, has no
 * properties. A stored list may be shared, so it is replaced and never changed in place.
 *
 * <p>The arrays have a gap at the latest change, and the runs after it share one shift. So changes
 * close to each other cost only the runs between them.
 */
public final class PropertyRuns {
  private static final int MOST_NOTED_NAMES = 32;

  private int[] starts = new int[4];
  private Object[] lists = {NIL, NIL, NIL, NIL};
  private int count = 1;

  /** The runs from this one on are at the arrays' ends. */
  private int gap = 1;

  /** How much later than {@link #starts} says the runs after the gap start. */
  private int shift;

  /** The run that was found last. Most lookups are for it or for the next. */
  private int recent;

  /** The name of every property that a run has had, until there are too many to be worth noting. */
  private @Nullable Object names = NIL;

  public boolean isEmpty() {
    return count == 1;
  }

  /** Returns the property list of the character at {@code offset}. */
  public Object at(int offset) {
    return list(runAt(offset));
  }

  /** Returns false only if no character has the property {@code name}. It looks at no run. */
  public boolean mayHave(Object name) {
    return names == null || Lists.memq(name, names) != NIL;
  }

  private void noteNames(Object plist) {
    for (Object tail = plist;
        tail instanceof Cons name && name.cdr instanceof Cons value;
        tail = value.cdr) {
      if (names != null && !mayHave(name.car)) {
        names = Lists.length(names) < MOST_NOTED_NAMES ? new Cons(name.car, names) : null;
      }
    }
  }

  /** Returns where the run around {@code offset} starts. */
  public int runStart(int offset) {
    return start(runAt(offset));
  }

  /** Returns where the run around {@code offset} ends: {@code Integer.MAX_VALUE} for the last. */
  public int runEnd(int offset) {
    int next = runAt(offset) + 1;
    return next < count ? start(next) : Integer.MAX_VALUE;
  }

  /** Makes the characters from {@code from} to {@code to} one run with exactly {@code plist}. */
  public void set(int from, int to, Object plist) {
    if (from >= to || (plist == NIL && isEmpty())) {
      return;
    }
    int first = split(from);
    removeRuns(first + 1, split(to));
    lists[slot(first)] = plist;
    noteNames(plist);
    joinIfBare(first + 1);
    joinIfBare(first);
  }

  /** Makes room for {@code length} characters without properties at {@code offset}. */
  public void insert(int offset, int length) {
    if (isEmpty() || length == 0) {
      return;
    }
    shiftFrom(runAt(offset) + 1, length);
    set(offset, offset + length, NIL);
  }

  /** Closes up after the characters from {@code from} to {@code to} have been deleted. */
  public void delete(int from, int to) {
    if (isEmpty() || from == to) {
      return;
    }
    int first = split(from);
    removeRuns(first, split(to));
    shiftFrom(first, from - to);
    joinIfAlike(from);
  }

  /** Joins the runs that meet at {@code offset}, if they have the same properties. */
  public void joinIfAlike(int offset) {
    int run = runAt(offset);
    if (run > 0 && start(run) == offset && sameProperties(list(run - 1), list(run))) {
      removeRuns(run, run + 1);
    }
  }

  /** Returns a copy of the runs from {@code from} to {@code to}, moved to start at 0. */
  public PropertyRuns slice(int from, int to) {
    PropertyRuns slice = new PropertyRuns();
    slice.paste(0, this, from, to);
    return slice;
  }

  /** Overwrites the runs at {@code offset} with those of {@code source} between two offsets. */
  public void paste(int offset, PropertyRuns source, int from, int to) {
    for (int at = from; at < to; ) {
      int end = Math.min(source.runEnd(at), to);
      set(offset + at - from, offset + end - from, source.at(at));
      at = end;
    }
  }

  /** Reverses the order of the properties in each run. */
  void reverseEach() {
    for (int run = 0; run < count; run++) {
      lists[slot(run)] = Plists.reversed(list(run));
    }
  }

  /** Tells whether every offset has the same properties in {@code other}, however runs divide. */
  boolean sameAs(PropertyRuns other) {
    for (int at = 0; at < Integer.MAX_VALUE; at = Math.min(runEnd(at), other.runEnd(at))) {
      if (!sameProperties(at(at), other.at(at))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether two lists give {@code eq} values to the same properties, in any order. */
  public static boolean sameProperties(Object first, Object second) {
    if (first == second) {
      return true;
    }
    Object tail = first;
    while (tail instanceof Cons name && name.cdr instanceof Cons value) {
      Cons other = Plists.find(second, name.car);
      if (other == null || !Equality.eq(value.car, other.car)) {
        return false;
      }
      tail = value.cdr;
    }
    return Lists.length(first) == Lists.length(second);
  }

  private int slot(int run) {
    return run < gap ? run : run + starts.length - count;
  }

  private Object list(int run) {
    return lists[slot(run)];
  }

  private int start(int run) {
    return run < gap ? starts[run] : starts[run + starts.length - count] + shift;
  }

  private int runAt(int offset) {
    int run = recent;
    if (run >= count || !holds(run, offset)) {
      run = search(offset);
      recent = run;
    }
    return run;
  }

  private boolean holds(int run, int offset) {
    return start(run) <= offset && (run + 1 == count || offset < start(run + 1));
  }

  private int search(int offset) {
    if (recent + 1 < count && holds(recent + 1, offset)) {
      return recent + 1;
    }
    if (recent > 0 && recent <= count && holds(recent - 1, offset)) {
      return recent - 1;
    }
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (start(middle) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Makes a run start at {@code offset}, and returns its index. */
  private int split(int offset) {
    int run = runAt(offset);
    if (start(run) == offset) {
      return run;
    }
    if (count == starts.length) {
      moveGap(count);
      starts = Arrays.copyOf(starts, count * 2);
      lists = Arrays.copyOf(lists, count * 2);
    }
    moveGap(run + 1);
    starts[gap] = offset;
    lists[gap] = lists[run];
    count++;
    return gap++;
  }

  private void joinIfBare(int run) {
    if (run > 0 && run < count && list(run) == NIL && list(run - 1) == NIL) {
      removeRuns(run, run + 1);
    }
  }

  private void removeRuns(int first, int end) {
    if (first < end) {
      moveGap(end);
      Arrays.fill(lists, first, end, NIL);
      gap = first;
      count -= end - first;
    }
  }

  private void shiftFrom(int run, int distance) {
    moveGap(run);
    shift += distance;
  }

  private void moveGap(int run) {
    int free = starts.length - count;
    for (; gap < run; gap++) {
      starts[gap] = starts[gap + free] + shift;
      lists[gap] = lists[gap + free];
    }
    while (gap > run) {
      gap--;
      starts[gap + free] = starts[gap] - shift;
      lists[gap + free] = lists[gap];
    }
  }
}
