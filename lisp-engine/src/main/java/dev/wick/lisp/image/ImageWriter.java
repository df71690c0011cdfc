package dev.wick.lisp.image;

import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.eval.SpecialForm;
import dev.wick.lisp.eval.Variables;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Slots;
import dev.wick.lisp.value.Symbol;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encodes a surveyed heap in the {@link Format}. */
final class ImageWriter {
  private final HeapSurvey heap;
  private final Map<Primitive, Integer> builtinNumbers;
  private ByteArrayOutputStream out = new ByteArrayOutputStream();

  ImageWriter(HeapSurvey heap, Map<Primitive, Integer> builtinNumbers) {
    this.heap = heap;
    this.builtinNumbers = builtinNumbers;
  }

  byte[] write() {
    List<Integer> index = new ArrayList<>();
    int[] buckets = buckets();
    Collections.addAll(index, heap.symbols().size(), heap.shared().size(), buckets.length);
    for (Symbol symbol : heap.symbols()) {
      index.add(out.size());
      writeSymbolRecord(symbol);
    }
    for (Object shared : heap.shared()) {
      index.add(out.size());
      writeInPlace(shared);
    }
    Arrays.stream(buckets).forEach(index::add);
    ByteBuffer image = ByteBuffer.allocate(index.size() * Integer.BYTES + out.size());
    index.forEach(image::putInt);
    return image.put(out.toByteArray()).array();
  }

  private int[] buckets() {
    int[] buckets = new int[Integer.highestOneBit(heap.symbols().size()) * 4];
    int number = 0;
    for (Symbol symbol : heap.symbols()) {
      int bucket = Format.bucket(symbol.name(), buckets.length);
      while (buckets[bucket] != 0) {
        bucket = (bucket + 1) % buckets.length;
      }
      buckets[bucket] = ++number;
    }
    return buckets;
  }

  private void writeSymbolRecord(Symbol symbol) {
    writeText(symbol.name());
    out.write(
        (symbol.isSpecial() ? Format.SPECIAL : 0)
            | (symbol.isConstant() ? Format.CONSTANT : 0)
            | (Variables.isLocalWhenSet(symbol) ? Format.LOCAL_WHEN_SET : 0));
    heap.contents(symbol).forEach(this::writeValue);
  }

  private void writeValue(@Nullable Object value) {
    if (value == null) {
      out.write(Format.VOID);
      return;
    }
    Integer symbol = heap.symbolNumber(value);
    Integer shared = heap.sharedNumber(value);
    if (symbol != null) {
      writeTagged(Format.SYMBOL, symbol);
    } else if (shared != null) {
      writeTagged(Format.SHARED, shared);
    } else {
      writeInPlace(value);
    }
  }

  private void writeInPlace(Object value) {
    if (value instanceof Cons list) {
      writeList(list);
    } else if (value instanceof Number number) {
      writeNumber(number);
    } else if (value instanceof LispString string) {
      writeString(string);
    } else if (value instanceof Symbol symbol) {
      out.write(Format.UNINTERNED);
      writeSymbolRecord(symbol);
    } else if (value instanceof Closure closure) {
      writeClosure(closure);
    } else if (value instanceof Primitive builtin) {
      writeTagged(Format.BUILTIN, Objects.requireNonNull(builtinNumbers.get(builtin)));
    } else if (value instanceof SpecialForm form) {
      writeTagged(Format.SPECIAL_FORM, form.ordinal());
    } else if (value == heap.obarray()) {
      out.write(Format.OBARRAY);
    } else {
      writeContainer(value);
    }
  }

  private void writeContainer(Object value) {
    if (value instanceof Slots) {
      out.write(value instanceof LispVector ? Format.VECTOR : Format.RECORD);
    } else if (value instanceof BoolVector vector) {
      writeTagged(Format.BOOL_VECTOR, vector.length());
      writeBytes(vector.bits().toByteArray());
      return;
    } else if (value instanceof CharTable table) {
      writeTagged(Format.CHAR_TABLE, table.extraSlots().length);
      writeText(table.subtype().name());
    } else if (value instanceof HashTable table && table.test() instanceof HashTest.Standard test) {
      writeTagged(Format.HASH_TABLE, test.ordinal());
      writeCount(table.size());
      writeValue(table.weakness());
    } else {
      throw new IllegalStateException("An image cannot hold a " + value.getClass().getName());
    }
    writeParts(value);
  }

  private void writeParts(Object container) {
    List<@Nullable Object> parts = heap.parts(container);
    writeCount(parts.size());
    parts.forEach(this::writeValue);
  }

  private void writeList(Cons list) {
    List<Object> items = new ArrayList<>(List.of(list.car));
    Object tail = list.cdr;
    while (tail instanceof Cons cons && heap.sharedNumber(cons) == null) {
      items.add(cons.car);
      tail = cons.cdr;
    }
    writeTagged(Format.LIST, items.size());
    items.forEach(this::writeValue);
    writeValue(tail);
  }

  private void writeNumber(Number number) {
    if (number instanceof Bignum big) {
      out.write(Format.BIGNUM);
      writeBytes(big.toBigInteger().toByteArray());
    } else if (number instanceof Double real) {
      writeTagged(Format.FLOAT, Double.doubleToRawLongBits(real));
    } else {
      writeTagged(Format.FIXNUM, number.longValue());
    }
  }

  private void writeString(LispString string) {
    writeTagged(string.isMultibyte() ? Format.STRING : Format.BYTES, string.length());
    for (int i = 0; i < string.length(); i++) {
      if (string.isMultibyte()) {
        writeCount(string.get(i));
      } else {
        out.write(string.get(i));
      }
    }
    writeParts(string);
  }

  /** Writes the source with its size in front, so that a reader can leave it for later. */
  private void writeClosure(Closure closure) {
    ByteArrayOutputStream outer = out;
    out = new ByteArrayOutputStream();
    heap.parts(closure).forEach(this::writeValue);
    byte[] source = out.toByteArray();
    out = outer;
    out.write(Format.CLOSURE);
    writeBytes(source);
  }

  private void writeTagged(int tag, long number) {
    out.write(tag);
    writeCount(number);
  }

  private void writeText(String text) {
    writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  private void writeBytes(byte[] bytes) {
    writeCount(bytes.length);
    out.writeBytes(bytes);
  }

  /** Writes seven bits to a byte, lowest first. The top bit says that more follow. */
  private void writeCount(long number) {
    long rest = number;
    while ((rest & ~0x7FL) != 0) {
      out.write((int) (rest & 0x7F) | 0x80);
      rest >>>= 7;
    }
    out.write((int) rest);
  }
}
