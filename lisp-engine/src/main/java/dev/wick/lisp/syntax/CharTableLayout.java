package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The written form of a char-table, which is a tree over the character codes.
 *
 * <p>A table is {@code #^[DEFAULT PARENT SUBTYPE ASCII BLOCK... EXTRA...]}. A block is the value of
 * all its characters, or else a part: {@code #^^[DEPTH FIRST-CHARACTER BLOCK...]}.
 */
final class CharTableLayout {
  private static final int HEADER = 4;
  private static final int PART_HEADER = 2;
  private static final int DEEPEST = 3;

  /** A block whose characters differ in value. */
  static final class Part {
    final Object[] slots;

    private Part(Object[] slots) {
      this.slots = slots;
    }
  }

  private CharTableLayout() {}

  /** Returns how many characters each block at {@code depth} covers. */
  private static int blockSize(int depth) {
    return switch (depth) {
      case 0 -> 1 << 16;
      case 1 -> 1 << 12;
      case 2 -> 1 << 7;
      default -> 1;
    };
  }

  private static int blockCount(int depth) {
    return (depth == 0 ? Chars.MAX + 1 : blockSize(depth - 1)) / blockSize(depth);
  }

  static Part part(Object[] slots) {
    if (slots.length < PART_HEADER
        || !(slots[0] instanceof Long depth && depth >= 1 && depth <= DEEPEST)
        || slots.length != PART_HEADER + blockCount(depth.intValue())) {
      throw Errors.error("Invalid size in sub-char-table");
    }
    return new Part(slots);
  }

  static CharTable table(Object[] slots) {
    int firstExtra = HEADER + blockCount(0);
    if (slots.length < firstExtra) {
      throw Errors.error("Invalid size char-table");
    }
    CharTable table = new CharTable(Symbol.fromLisp(slots[2]), slots.length - firstExtra);
    table.setDefaultValue(slots[0]);
    table.setParent(slots[1] == NIL ? null : CharTable.fromLisp(slots[1]));
    System.arraycopy(slots, firstExtra, table.extraSlots(), 0, slots.length - firstExtra);
    for (int i = 0; i < blockCount(0); i++) {
      fill(table, slots[HEADER + i], 0, i * blockSize(0));
    }
    return table;
  }

  private static void fill(CharTable table, Object block, int depth, int first) {
    if (!(block instanceof Part part)) {
      table.setRange(first, first + blockSize(depth) - 1, block);
      return;
    }
    int inner = depth + 1;
    if (!Equality.eq(part.slots[0], (long) inner)) {
      throw Errors.error("Invalid depth in sub-char-table");
    }
    for (int i = 0; i < blockCount(inner); i++) {
      fill(table, part.slots[PART_HEADER + i], inner, first + i * blockSize(inner));
    }
  }

  /** Returns what stands between the brackets of {@code table}'s written form. */
  static Object[] slots(CharTable table) {
    BitSet changes = new BitSet();
    for (CharTable.Range range : table.ranges()) {
      changes.set(range.first());
    }
    CharTable parent = table.parent();
    List<Object> slots = new ArrayList<>();
    slots.add(table.defaultValue());
    slots.add(parent == null ? NIL : parent);
    slots.add(table.subtype());
    slots.add(block(table, changes, DEEPEST - 1, 0));
    for (int i = 0; i < blockCount(0); i++) {
      slots.add(block(table, changes, 0, i * blockSize(0)));
    }
    slots.addAll(Arrays.asList(table.extraSlots()));
    return slots.toArray();
  }

  private static Object block(CharTable table, BitSet changes, int depth, int first) {
    int change = changes.nextSetBit(first + 1);
    if (change < 0 || change >= first + blockSize(depth)) {
      return table.entry(first);
    }
    int inner = depth + 1;
    Object[] slots = new Object[PART_HEADER + blockCount(inner)];
    slots[0] = (long) inner;
    slots[1] = (long) first;
    for (int i = 0; i < blockCount(inner); i++) {
      slots[PART_HEADER + i] = block(table, changes, inner, first + i * blockSize(inner));
    }
    return new Part(slots);
  }
}
