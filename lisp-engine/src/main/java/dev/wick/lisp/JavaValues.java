package dev.wick.lisp;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts values between one interpreter and Java, by the rules that {@link Lisp} states. */
final class JavaValues {
  private final Interpreter lisp;

  JavaValues(Interpreter lisp) {
    this.lisp = lisp;
  }

  String print(Object value) {
    return Printer.prin1(lisp.obarray(), value).toString();
  }

  LispObject wrap(Object value) {
    return new LispObject(this, value);
  }

  LispException exception(LispError error) {
    Cons descriptor = lisp.conditions().descriptor(error);
    return new LispException(
        lisp.call("error-message-string", descriptor).toString(),
        print(descriptor.car),
        print(descriptor.cdr),
        error.backtraceNames());
  }

  @Nullable Object toJava(Object value) {
    if (value == NIL || value == T) {
      return value == T ? Boolean.TRUE : null;
    }
    if (value instanceof Bignum big) {
      return big.toBigInteger();
    }
    if (value instanceof Number || value instanceof LispString) {
      return value instanceof Number ? value : value.toString();
    }
    if (value instanceof HashTable table) {
      return toJavaMap(table);
    }
    return lisp.call("proper-list-p", value) == NIL
        ? wrap(value)
        : toJavaList(Lists.toArray(value));
  }

  List<@Nullable Object> toJavaList(Object[] items) {
    List<@Nullable Object> list = new ArrayList<>();
    for (Object item : items) {
      list.add(toJava(item));
    }
    return list;
  }

  private Map<@Nullable Object, @Nullable Object> toJavaMap(HashTable table) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int slot = 0; slot < table.slotCount(); slot++) {
      Object key = table.keyAt(slot);
      if (key != null) {
        map.put(toJava(key), toJava(table.valueAt(slot)));
      }
    }
    return map;
  }

  Object toLisp(@Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof String) {
      return Conversions.toLisp(value);
    }
    if (value instanceof Number number) {
      return toLispNumber(number);
    }
    if (value instanceof Collection<?> items) {
      return Lists.of(items.stream().map(this::toLisp).toArray());
    }
    if (value instanceof Map<?, ?> map) {
      HashTable table = new HashTable(HashTest.Standard.EQUAL, HashTable.DEFAULT_SIZE, NIL);
      map.forEach((key, item) -> table.put(toLisp(key), toLisp(item)));
      return table;
    }
    if (value instanceof LispObject object) {
      return object.valueFor(this);
    }
    throw new IllegalArgumentException("Lisp has no value for a " + value.getClass().getName());
  }

  private static Object toLispNumber(Number number) {
    if (number instanceof BigInteger big) {
      return Integers.of(big);
    }
    boolean whole =
        number instanceof Long
            || number instanceof Integer
            || number instanceof Short
            || number instanceof Byte;
    return whole ? Integers.of(number.longValue()) : (Object) number.doubleValue();
  }
}
