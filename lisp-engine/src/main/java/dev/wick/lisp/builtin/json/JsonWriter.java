package dev.wick.lisp.builtin.json;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.builtin.format.Formatter;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a Lisp value as compact JSON. */
final class JsonWriter {
  private final Interpreter lisp;
  private final Representation representation;
  private final LispStringBuilder out = new LispStringBuilder().makeMultibyte();

  JsonWriter(Interpreter lisp, Representation representation) {
    this.lisp = lisp;
    this.representation = representation;
  }

  LispString write(Object value) {
    value(value, 1);
    return out.build();
  }

  private void value(Object value, int depth) {
    lisp.checkQuit();
    if (depth > JsonParser.MAX_DEPTH) {
      throw new LispError("json-object-too-deep");
    }
    if (Equality.eq(value, representation.nullObject())) {
      out.append("null");
    } else if (Equality.eq(value, representation.falseObject())) {
      out.append("false");
    } else if (value == Symbol.T) {
      out.append("true");
    } else if (value instanceof Bignum big && big.toBigInteger().bitLength() >= Long.SIZE) {
      throw Errors.outOfRange(big, Integers.of(Long.MIN_VALUE), Integers.of(Long.MAX_VALUE));
    } else if (Integers.isInteger(value)) {
      out.append(value.toString());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      real(number);
    } else if (value instanceof LispString string) {
      string(string);
    } else if (value instanceof LispVector vector) {
      array(vector.items(), depth);
    } else if (value instanceof HashTable table) {
      object(tableMembers(table), depth);
    } else if (Lists.isList(value)) {
      object(listMembers(value), depth);
    } else {
      throw Errors.wrongType("json-value-p", value);
    }
  }

  private void real(Double number) {
    String digits = Formatter.format(lisp, LispString.of("%.17g"), number).toString();
    boolean looksWhole = digits.indexOf('.') < 0 && digits.indexOf('e') < 0;
    out.append(looksWhole ? digits + ".0" : digits.replaceFirst("e\\+?(-?)0*", "e$1"));
  }

  private void string(LispString string) {
    out.append('"');
    for (int character : JsonBuiltins.unicode(string).characters()) {
      int named = "\"\\\b\f\n\r\t".indexOf(character);
      if (named >= 0) {
        out.append('\\').append("\"\\bfnrt".charAt(named));
      } else if (character < ' ') {
        out.append("\\u" + HexFormat.of().withUpperCase().toHexDigits((char) character));
      } else {
        out.append(character);
      }
    }
    out.append('"');
  }

  private void array(Object[] items, int depth) {
    out.append('[');
    for (int i = 0; i < items.length; i++) {
      out.append(i == 0 ? "" : ",");
      value(items[i], depth + 1);
    }
    out.append(']');
  }

  private void object(Map<String, Object> members, int depth) {
    out.append('{');
    String separator = "";
    for (Map.Entry<String, Object> member : members.entrySet()) {
      out.append(separator);
      string(LispString.of(member.getKey()));
      out.append(':');
      value(member.getValue(), depth + 1);
      separator = ",";
    }
    out.append('}');
  }

  private static Map<String, Object> tableMembers(HashTable table) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int slot = 0; slot < table.slotCount(); slot++) {
      Object key = table.keyAt(slot);
      if (key == null) {
        continue;
      }
      String name = JsonBuiltins.unicode(LispString.fromLisp(key)).toString();
      if (members.put(name, table.valueAt(slot)) != null) {
        throw Errors.wrongType("json-value-p", table);
      }
    }
    return members;
  }

  private static Map<String, Object> listMembers(Object list) {
    Map<String, Object> members = new LinkedHashMap<>();
    Object[] items = Lists.toArray(list);
    if (Lists.car(list) instanceof Cons) {
      for (Object item : items) {
        Cons member = Cons.fromLisp(item);
        members.putIfAbsent(Symbol.fromLisp(member.car).name(), member.cdr);
      }
      return members;
    }
    for (int i = 0; i < items.length; i += 2) {
      if (i + 1 == items.length) {
        throw Errors.wrongType("consp", NIL);
      }
      String name = Symbol.fromLisp(items[i]).name();
      boolean keyword = name.length() > 1 && name.startsWith(":");
      members.putIfAbsent(keyword ? name.substring(1) : name, items[i + 1]);
    }
    return members;
  }
}
