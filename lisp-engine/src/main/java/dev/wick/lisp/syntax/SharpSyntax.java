package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.CycleCheck;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the forms that start with {@code #}. */
final class SharpSyntax {
  private static final int UNIT_SEPARATOR = 0x1F;
  private final LispReader reader;
  private final Input input;
  private final Obarray obarray;
  private final Map<Long, Object> labelled = new HashMap<>();

  SharpSyntax(LispReader reader, Input input, Obarray obarray) {
    this.reader = reader;
    this.input = input;
    this.obarray = obarray;
  }

  void forgetLabels() {
    labelled.clear();
  }

  /** Reads what follows a {@code #}. */
  Object read() {
    int kind = input.next();
    return switch (kind) {
      case '\'' -> reader.readPrefixed("function");
      case '#' -> reader.intern("");
      case ':' -> new Symbol(reader.readToken(input.next()));
      case '_' -> reader.intern(reader.readToken(input.next()));
      case '$' -> input.loadFileName();
      case 'x', 'X' -> readInteger(16);
      case 'o', 'O' -> readInteger(8);
      case 'b', 'B' -> readInteger(2);
      case 's' -> readRecord();
      case '(' -> readPropertizedString();
      case '&' -> readBoolVector();
      case '^' -> readCharTable();
      case '@' -> readPastSkippedText();
      case '[' -> throw input.invalid("Byte code is not supported");
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> readNumbered(kind - '0');
      default -> {
        input.pushBack(kind);
        throw input.invalid("#");
      }
    };
  }

  private Object readInteger(long radix) {
    StringBuilder text = new StringBuilder();
    int character = input.next();
    if (character == '-' || character == '+') {
      text.append((char) character);
      character = input.next();
    }
    for (; NumberSyntax.digit(character, Character.MAX_RADIX) >= 0; character = input.next()) {
      text.append((char) character);
    }
    input.pushBack(character);
    boolean supported = radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX;
    Object number = supported ? NumberSyntax.parseInteger(text.toString(), (int) radix) : null;
    if (number == null) {
      throw input.invalid("integer, radix " + radix);
    }
    return number;
  }

  private Object readNumbered(int firstDigit) {
    long number = firstDigit;
    int character = input.next();
    for (; NumberSyntax.digit(character, 10) >= 0; character = input.next()) {
      if (number > Integers.MOST_POSITIVE_FIXNUM / 10) {
        throw input.invalid("#");
      }
      number = number * 10 + character - '0';
    }
    if (character == 'r' || character == 'R') {
      return readInteger(number);
    }
    boolean labelsAllowed = obarray.intern("read-circle").valueOrNull() != NIL;
    if (labelsAllowed && character == '=') {
      return readLabelled(number);
    }
    Object known = labelsAllowed && character == '#' ? labelled.get(number) : null;
    if (known == null) {
      throw input.invalid("#");
    }
    if (known instanceof Placeholder placeholder) {
      placeholder.noteUse();
    }
    return known;
  }

  private Object readLabelled(long label) {
    Placeholder placeholder = new Placeholder();
    labelled.put(label, placeholder);
    Object value = reader.readForm();
    if (value == placeholder) {
      throw input.invalid("nonsensical self-reference");
    }
    labelled.put(label, value);
    placeholder.resolveTo(value);
    return value;
  }

  private Object readRecord() {
    if (!input.accept('(')) {
      throw input.invalid("#");
    }
    Cons contents = Cons.fromLisp(reader.readList());
    return Symbol.is(contents.car, "hash-table")
        ? hashTable(contents.cdr)
        : new LispRecord(Lists.toArray(contents));
  }

  private HashTable hashTable(Object options) {
    HashTable table = emptyTable(options);
    Object tail = Plists.get(options, obarray.intern("data"));
    CycleCheck cycle = new CycleCheck(tail);
    while (tail instanceof Cons key && key.cdr instanceof Cons value) {
      table.put(key.car, value.car);
      tail = cycle.next(value);
    }
    if (tail != NIL) {
      throw Errors.error("Hash table data is not a list of even length");
    }
    return table;
  }

  /** Leaves the options to {@code make-hash-table}, which also knows user-defined tests. */
  private HashTable emptyTable(Object options) {
    List<Object> arguments = new ArrayList<>();
    for (String name : List.of("size", "test", "weakness", "rehash-size", "rehash-threshold")) {
      Object value = Plists.get(options, obarray.intern(name));
      if (value != NIL) {
        arguments.add(obarray.intern(":" + name));
        arguments.add(value);
      }
    }
    Symbol name = obarray.intern("make-hash-table");
    LispFunction maker = name.callable();
    if (maker == null) {
      throw new LispError("void-function", name);
    }
    return HashTable.fromLisp(maker.apply(arguments.toArray()));
  }

  private LispString readPropertizedString() {
    if (!(reader.readForm() instanceof LispString string)) {
      throw input.invalid("#");
    }
    Object[] runs = Lists.toArray(reader.readList());
    if (runs.length % 3 != 0) {
      throw input.invalid("Invalid string property list");
    }
    for (int i = 0; i < runs.length; i += 3) {
      long start = index(runs[i]);
      long end = index(runs[i + 1]);
      if (Math.min(start, end) < 0 || Math.max(start, end) > string.length()) {
        throw Errors.outOfRange(start, end);
      }
      Object plist = propertyList(runs[i + 2]);
      string.properties().set((int) Math.min(start, end), (int) Math.max(start, end), plist);
    }
    return string;
  }

  private static long index(Object value) {
    if (value instanceof Long index) {
      return index;
    }
    throw Errors.wrongType("integer-or-marker-p", value);
  }

  private static Object propertyList(Object value) {
    if (!Lists.isList(value)) {
      return Lists.of(value, NIL);
    }
    if (Lists.length(value) % 2 != 0) {
      throw Errors.error("Odd length text property list");
    }
    return value;
  }

  private BoolVector readBoolVector() {
    if (!(reader.readForm() instanceof Long length) || length < 0 || !input.accept('"')) {
      throw input.invalid("#&...");
    }
    LispString packed = reader.readString();
    long needed = (length + 7) / 8;
    // Old versions of Emacs wrote a spare byte after a whole number of bytes.
    boolean fits = packed.length() == needed || (packed.length() - 1) * 8L == length;
    if (packed.isMultibyte() || !fits) {
      throw input.invalid("#&...");
    }
    int count = Limits.sequenceLength(length);
    BitSet bits = new BitSet(count);
    for (int i = 0; i < count; i++) {
      bits.set(i, ((packed.get(i / 8) >> (i % 8)) & 1) != 0);
    }
    return new BoolVector(count, bits);
  }

  private Object readCharTable() {
    boolean part = input.accept('^');
    if (!input.accept('[')) {
      throw input.invalid(part ? "#^^" : "#^");
    }
    Object[] slots = reader.readSlots();
    return part ? CharTableLayout.part(slots) : CharTableLayout.table(slots);
  }

  /** As in Emacs's source files, a unit separator ends the text that {@code #@N} skips, not N. */
  private Object readPastSkippedText() {
    boolean toTheEnd = input.accept('0') && input.peek() == '0';
    input.skipPast(toTheEnd ? CharSource.END : UNIT_SEPARATOR);
    return toTheEnd ? Symbol.NIL : reader.readItem();
  }
}
