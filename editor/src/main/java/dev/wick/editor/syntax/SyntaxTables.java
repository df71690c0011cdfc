package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the syntax table in force, and the syntax of characters under it. */
@Service
public final class SyntaxTables implements WordCharacters {
  private final Interpreter lisp;
  private @Nullable Variables variables;

  public SyntaxTables(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Classifies the text of the current buffer by position. It is good until Lisp runs again. */
  public SyntaxView viewOf(Buffer buffer) {
    return new SyntaxView(this, buffer.properties(), 1);
  }

  /** Classifies the characters of a string by index, under the current buffer's table. */
  public SyntaxView viewOf(LispString string) {
    return new SyntaxView(this, string.hasProperties() ? string.properties() : null, 0);
  }

  /** The class that the current buffer's table gives {@code character}. */
  public SyntaxClass classOf(int character) {
    return SyntaxEntries.classOf(current().get(character));
  }

  @Override
  public boolean contains(int character) {
    return classOf(character) == SyntaxClass.WORD;
  }

  CharTable current() {
    return variables().current.valueOrNil() instanceof CharTable table ? table : standard();
  }

  void setCurrent(CharTable table) {
    variables().current.set(table);
  }

  CharTable standard() {
    return CharTable.fromLisp(variables().standard.value());
  }

  boolean propertiesCount() {
    return variables().lookUpProperties.valueOrNil() != NIL;
  }

  /** The first position that still awaits the major mode's syntax properties. */
  int propertizedEnd() {
    return propertiesCount()
            && variables().propertizer.valueOrNil() != NIL
            && variables().propertizedEnd.valueOrNil() instanceof Long end
        ? (int) Math.min(end, Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }

  boolean wordsIncludeEscapes() {
    return variables().wordsIncludeEscapes.valueOrNil() != NIL;
  }

  /** The value of the property {@code syntax-table} in a property list, or through its category. */
  Object overrideIn(Object plist) {
    Variables names = variables();
    Object value = Plists.get(plist, names.property);
    return value == NIL && Plists.get(plist, names.category) instanceof Symbol category
        ? Plists.get(lisp.obarray().properties(category), names.property)
        : value;
  }

  private Variables variables() {
    if (variables == null) {
      variables = new Variables(lisp);
    }
    return variables;
  }

  /** Interned on first use, because that brings the standard table out of the image. */
  private static final class Variables {
    final Symbol current;
    final Symbol standard;
    final Symbol lookUpProperties;
    final Symbol wordsIncludeEscapes;
    final Symbol propertizer;
    final Symbol propertizedEnd;
    final Symbol property;
    final Symbol category;

    Variables(Interpreter lisp) {
      current = lisp.intern("syntax--table");
      standard = lisp.intern("syntax--standard-table");
      lookUpProperties = lisp.intern("parse-sexp-lookup-properties");
      wordsIncludeEscapes = lisp.intern("words-include-escapes");
      propertizer = lisp.intern("syntax-propertize-function");
      propertizedEnd = lisp.intern("syntax-propertize--done");
      property = lisp.intern("syntax-table");
      category = lisp.intern("category");
    }
  }
}
