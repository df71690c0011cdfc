package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Lists;
import org.jspecify.annotations.Nullable;

/** Making, choosing, changing and reading syntax tables. */
final class SyntaxTableBuiltins {
  private SyntaxTableBuiltins() {}

  @Builtin(
      name = "syntax--make-standard-table",
      doc = "Return a new table in which every character has its standard syntax.")
  static CharTable makeStandardTable(Interpreter lisp) {
    CharTable table = new CharTable(lisp.intern(SyntaxTable.SUBTYPE), 0);
    SyntaxEntries.fillStandard(table);
    return table;
  }

  @Builtin(name = "syntax-table-p", doc = "Return t if OBJECT is a syntax table.")
  static boolean isSyntaxTable(Object object) {
    return SyntaxTable.is(object);
  }

  @Builtin(name = "syntax-table", doc = "Return the syntax table of the current buffer.")
  static CharTable syntaxTable(SyntaxTables tables) {
    return tables.current();
  }

  @Builtin(
      name = "standard-syntax-table",
      doc = "Return the syntax table that new buffers have and new tables inherit from.")
  static CharTable standardSyntaxTable(SyntaxTables tables) {
    return tables.standard();
  }

  @Builtin(
      name = "set-syntax-table",
      doc = "Make TABLE the syntax table of the current buffer, and return it.")
  static CharTable setSyntaxTable(SyntaxTables tables, SyntaxTable table) {
    tables.setCurrent(table.entries());
    return table.entries();
  }

  @Builtin(
      name = "copy-syntax-table",
      doc =
          """
      Return a copy of TABLE, by default of the standard syntax table.
      If TABLE has no parent, the copy inherits from the standard table.""")
  static CharTable copySyntaxTable(SyntaxTables tables, @Opt @Nullable SyntaxTable table) {
    CharTable copy = (table == null ? tables.standard() : table.entries()).copy();
    copy.setDefaultValue(NIL);
    if (copy.parent() == null) {
      copy.setParent(tables.standard());
    }
    return copy;
  }

  @Builtin(
      name = "string-to-syntax",
      doc =
          """
      Return the syntax table entry that DESCRIPTOR describes.
      See `modify-syntax-entry' for its form.""")
  static Object stringToSyntax(LispString descriptor) {
    return SyntaxEntries.parse(descriptor);
  }

  @Builtin(
      name = "modify-syntax-entry",
      interactive = "cSet syntax for character: \nsSet syntax for %s to: ",
      doc =
          """
      Give CHARACTERS the syntax DESCRIPTOR in TABLE, by default the current one.
      CHARACTERS is one character or a range (FIRST . LAST).

      DESCRIPTOR begins with the class: space or - for whitespace, w word,
      _ symbol, . punctuation, ( and ) brackets, " string quote, \\ escape,
      / character quote, $ paired delimiter, ' prefix, < and > comment start
      and end, ! comment fence, | string fence, or @ to inherit.  Then may
      come the matching bracket or a space, and any of the flags 1234bcnp.""")
  static void modifySyntaxEntry(
      SyntaxTables tables,
      Object characters,
      LispString descriptor,
      @Opt @Nullable SyntaxTable table) {
    int first = Conversions.toChar(characters instanceof Cons range ? range.car : characters);
    int last = characters instanceof Cons range ? Conversions.toChar(range.cdr) : first;
    Object entry = SyntaxEntries.parse(descriptor);
    if (first <= last) {
      (table == null ? tables.current() : table.entries()).setRange(first, last, entry);
    }
  }

  @Builtin(
      name = "char-syntax",
      doc = "Return the letter of the syntax class of CHARACTER, such as ?w for a word.")
  static long charSyntax(SyntaxTables tables, @Char int character) {
    return tables.classOf(character).designator();
  }

  @Builtin(
      name = "syntax-class-to-char",
      doc = "Return the letter of the syntax class whose number is CODE.")
  static long syntaxClassToChar(long code) {
    if (SyntaxClass.ofCode(code).code() != code) {
      throw Errors.outOfRange((long) SyntaxClass.STRING_FENCE.code(), code);
    }
    return SyntaxClass.ofCode(code).designator();
  }

  @Builtin(
      name = "matching-paren",
      doc = "Return the bracket that pairs with CHARACTER, or nil if it is no bracket.")
  static Object matchingParen(SyntaxTables tables, @Char int character) {
    SyntaxClass syntax = tables.classOf(character);
    return syntax == SyntaxClass.OPEN || syntax == SyntaxClass.CLOSE
        ? Lists.cdr(tables.current().get(character))
        : NIL;
  }

  @Builtin(
      name = "syntax-after",
      doc =
          """
      Return the syntax entry of the character after POS, or nil if there is none.
      Text properties count if `parse-sexp-lookup-properties' is non-nil.""")
  static Object syntaxAfter(SyntaxTables tables, @Current Buffer buffer, Position pos) {
    int at = pos.value();
    return at < buffer.pointMin() || at >= buffer.pointMax()
        ? NIL
        : tables.viewOf(buffer).entryAt(at, buffer.charAt(at));
  }
}
