package dev.wick.lisp.builtin.json;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** The Lisp values that stand for JSON's objects, arrays, null and false. */
record Representation(String objectType, String arrayType, Object nullObject, Object falseObject) {
  static final List<String> PARSING_KEYWORDS =
      List.of(":object-type", ":array-type", ":null-object", ":false-object");
  static final List<String> WRITING_KEYWORDS = List.of(":null-object", ":false-object");

  /** Reads keyword arguments, of which the first for each keyword counts. */
  static Representation of(Interpreter lisp, Object[] options, List<String> keywords) {
    if (options.length % 2 != 0) {
      throw Errors.wrongType("plistp", Lists.of(options));
    }
    String objectType = "hash-table";
    String arrayType = "array";
    Object nullObject = lisp.intern(":null");
    Object falseObject = lisp.intern(":false");
    for (int i = options.length - 2; i >= 0; i -= 2) {
      Object value = options[i + 1];
      switch (choice(options[i], keywords, value)) {
        case ":object-type" ->
            objectType = choice(value, List.of("hash-table", "alist", "plist"), value);
        case ":array-type" -> arrayType = choice(value, List.of("array", "list"), value);
        case ":null-object" -> nullObject = value;
        default -> falseObject = value;
      }
    }
    return new Representation(objectType, arrayType, nullObject, falseObject);
  }

  private static String choice(Object given, List<String> names, Object culprit) {
    if (given instanceof Symbol symbol && names.contains(symbol.name())) {
      return symbol.name();
    }
    int last = names.size() - 1;
    String listed = String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    throw new LispError(
        "error", LispString.of("One of " + listed + " should be specified"), culprit);
  }

  Object array(List<Object> items) {
    return arrayType.equals("list") ? Lists.from(items) : new LispVector(items.toArray());
  }

  /** Makes an object of {@code members}, whose keys are already of the right type. */
  Object object(List<Cons> members) {
    if (objectType.equals("alist")) {
      return Lists.from(members);
    }
    if (objectType.equals("plist")) {
      List<Object> items = new ArrayList<>();
      for (Cons member : members) {
        items.add(member.car);
        items.add(member.cdr);
      }
      return Lists.from(items);
    }
    HashTest equal = HashTest.Standard.EQUAL;
    HashTable table = new HashTable(equal, members.size(), NIL);
    for (Cons member : members) {
      table.put(member.car, member.cdr);
    }
    return table;
  }

  /** Returns {@code name} as a key of {@code keyType}; nil picks what suits the object type. */
  Object key(Interpreter lisp, LispString name, Object keyType) {
    if (keyType == NIL ? objectType.equals("hash-table") : Symbol.is(keyType, "string")) {
      return name;
    }
    boolean keyword = keyType == NIL ? objectType.equals("plist") : Symbol.is(keyType, "keyword");
    return lisp.intern(keyword ? ":" + name : name.toString());
  }
}
