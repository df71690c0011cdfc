package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.HashTable;
import dev.wick.lisp.value.HashTest;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** The {@code print-} variables. Each is looked up when it matters, and void means its default. */
final class PrintOptions {
  private final Obarray obarray;
  private final Medium medium;

  PrintOptions(Obarray obarray, Medium medium) {
    this.obarray = obarray;
    this.medium = medium;
  }

  Object value(String variable) {
    return obarray.intern(variable).valueOrNil();
  }

  boolean isOn(String variable) {
    return value(variable) != NIL;
  }

  /** Returns the count in {@code variable}, or the largest {@code long} if it holds none. */
  long limit(String variable) {
    return value(variable) instanceof Long limit && limit >= 0 ? limit : Long.MAX_VALUE;
  }

  /** Returns the table of labels that carry over between printings, or null if none do. */
  @Nullable HashTable continuedLabels() {
    if (!isOn("print-continuous-numbering")) {
      return null;
    }
    if (value("print-number-table") instanceof HashTable table) {
      return table;
    }
    HashTable table = new HashTable(HashTest.Standard.EQ, 0, NIL);
    obarray.intern("print-number-table").set(table);
    return table;
  }

  boolean abbreviatesQuotes() {
    return obarray.intern("print-quoted").valueOrNull() != NIL;
  }

  boolean escapesRawBytes() {
    return medium == Medium.MULTIBYTE_TEXT || isOn("print-escape-nonascii");
  }

  boolean escapesMultibyte() {
    return medium == Medium.UNIBYTE_TEXT || isOn("print-escape-multibyte");
  }

  /** Tells whether {@code symbol} is to be marked as one that reading its name would not find. */
  boolean marksAsUninterned(Symbol symbol) {
    return obarray.find(symbol.name()) != symbol && isOn("print-gensym");
  }
}
