package dev.wick.lisp.builtin.data;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.Primitive;
import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.LispFunction;
import dev.wick.lisp.value.LispRecord;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Symbol;

/** Tells what kind of value something is. */
public final class TypeBuiltins {
  private TypeBuiltins() {}

  @Builtin(name = "null", doc = "Return t if OBJECT is the empty list, nil.")
  static boolean isNull(Object object) {
    return object == NIL;
  }

  @Builtin(name = "not", doc = "Return t if CONDITION is nil, and nil for anything else.")
  static boolean not(Object condition) {
    return condition == NIL;
  }

  @Builtin(name = "consp", doc = "Return t if OBJECT is a pair.")
  static boolean consp(Object object) {
    return object instanceof Cons;
  }

  @Builtin(name = "atom", doc = "Return t unless OBJECT is a pair.")
  static boolean atom(Object object) {
    return !(object instanceof Cons);
  }

  @Builtin(name = "listp", doc = "Return t if OBJECT is a pair or nil.")
  static boolean listp(Object object) {
    return Lists.isList(object);
  }

  @Builtin(name = "nlistp", doc = "Return t unless OBJECT is a pair or nil.")
  static boolean nlistp(Object object) {
    return !Lists.isList(object);
  }

  @Builtin(name = "symbolp", doc = "Tell whether OBJECT is a symbol, as nil and t are.")
  static boolean symbolp(Object object) {
    return object instanceof Symbol;
  }

  @Builtin(
      name = "keywordp",
      doc = "Tell whether OBJECT is an interned symbol whose name begins with a colon.")
  static boolean keywordp(Object object) {
    return object instanceof Symbol symbol && symbol.isKeyword();
  }

  @Builtin(name = "booleanp", doc = "Tell whether OBJECT is either t or nil.")
  static boolean booleanp(Object object) {
    return object == NIL || object == T;
  }

  @Builtin(name = "stringp", doc = "Tell whether OBJECT is a string.")
  static boolean stringp(Object object) {
    return object instanceof LispString;
  }

  @Builtin(name = "string-or-null-p", doc = "Tell whether OBJECT is either a string or nil.")
  static boolean stringOrNullP(Object object) {
    return object == NIL || stringp(object);
  }

  @Builtin(
      name = "characterp",
      doc = "Tell whether OBJECT is an integer from 0 to `max-char'. IGNORED has no effect.")
  static boolean characterp(Object object, @Opt Object ignored) {
    return Chars.isCharacter(object);
  }

  @Builtin(
      name = "char-or-string-p",
      doc = "Tell whether OBJECT is either a character or a string.")
  static boolean charOrStringP(Object object) {
    return Chars.isCharacter(object) || stringp(object);
  }

  @Builtin(name = "vectorp", doc = "Tell whether OBJECT is a plain vector.")
  static boolean vectorp(Object object) {
    return object instanceof LispVector;
  }

  @Builtin(name = "recordp", doc = "Tell whether OBJECT is a record.")
  static boolean recordp(Object object) {
    return object instanceof LispRecord;
  }

  @Builtin(name = "bool-vector-p", doc = "Tell whether OBJECT is a bool-vector.")
  static boolean boolVectorP(Object object) {
    return object instanceof BoolVector;
  }

  @Builtin(name = "char-table-p", doc = "Tell whether OBJECT is a char-table.")
  static boolean charTableP(Object object) {
    return object instanceof CharTable;
  }

  @Builtin(
      name = "vector-or-char-table-p",
      doc = "Tell whether OBJECT is either a vector or a char-table.")
  static boolean vectorOrCharTableP(Object object) {
    return vectorp(object) || charTableP(object);
  }

  @Builtin(name = "hash-table-p", doc = "Tell whether OBJECT is a hash table.")
  static boolean hashTableP(Object object) {
    return object instanceof HashTable;
  }

  @Builtin(
      name = "arrayp",
      doc = "Tell whether OBJECT is a string, vector, bool-vector or char-table.")
  public static boolean arrayp(Object object) {
    return stringp(object) || vectorOrCharTableP(object) || boolVectorP(object);
  }

  @Builtin(name = "sequencep", doc = "Tell whether OBJECT is either a list or an array.")
  static boolean sequencep(Object object) {
    return listp(object) || arrayp(object);
  }

  @Builtin(
      name = "type-of",
      doc =
          """
          Return the symbol that names the type of OBJECT, such as `cons' or `integer'.
          A record's type comes from its first slot.""")
  static Object typeOf(Interpreter lisp, Object object) {
    if (object instanceof LispRecord record) {
      Object type = record.get(0);
      return type instanceof LispRecord descriptor && descriptor.length() > 1
          ? descriptor.get(1)
          : type;
    }
    return lisp.intern(typeName(object));
  }

  private static String typeName(Object object) {
    if (object instanceof Number) {
      return object instanceof Double ? "float" : "integer";
    }
    if (symbolp(object)) {
      return "symbol";
    }
    if (consp(object)) {
      return "cons";
    }
    if (arrayp(object)) {
      return arrayTypeName(object);
    }
    if (object instanceof Opaque opaque) {
      return opaque.typeName();
    }
    if (object instanceof LispFunction) {
      return object instanceof Primitive ? "subr" : "compiled-function";
    }
    return hashTableP(object) ? "hash-table" : "obarray";
  }

  private static String arrayTypeName(Object array) {
    if (stringp(array)) {
      return "string";
    }
    if (vectorp(array)) {
      return "vector";
    }
    return boolVectorP(array) ? "bool-vector" : "char-table";
  }
}
