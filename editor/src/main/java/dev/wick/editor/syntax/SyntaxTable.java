package dev.wick.editor.syntax;

import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;

/** An argument that must be a char-table of syntax entries. */
public record SyntaxTable(CharTable entries) {
  static final String SUBTYPE = "syntax-table";

  public static SyntaxTable fromLisp(Object value) {
    if (!is(value)) {
      throw Errors.wrongType("syntax-table-p", value);
    }
    return new SyntaxTable((CharTable) value);
  }

  static boolean is(Object value) {
    return value instanceof CharTable table && Symbol.is(table.subtype(), SUBTYPE);
  }
}
