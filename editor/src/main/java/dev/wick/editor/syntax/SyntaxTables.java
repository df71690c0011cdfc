package dev.wick.editor.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.PropertyRules;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.builtin.string.WordCharacters;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.regex.SyntaxClass;
import dev.wick.lisp.value.CharTable;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the syntax table in force, and the syntax of characters under it. */
@Service
public final class SyntaxTables implements WordCharacters {
  private final Interpreter lisp;
  private final PropertyRules rules;
  private @Nullable Variables variables;

  /** Makes the service for one editor. */
  public SyntaxTables(Interpreter lisp, PropertyRules rules) {
    this.rules = rules;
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

  /** The current buffer for one scan, during which the major mode may add syntax properties. */
  Source sourceOf(Buffer buffer) {
    return new Source(lisp, this, buffer);
  }

  /** The class that the current buffer's table gives {@code character}. */
  SyntaxClass classOf(int character) {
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

  private boolean propertiesCount() {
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

  /** Returns false only if no run has a property {@code syntax-table} that counts. */
  boolean mayOverride(PropertyRuns runs) {
    return propertiesCount() && rules.mayGive(runs, variables().property);
  }

  /** The value of the property {@code syntax-table} for a character with this list. */
  Object overrideIn(Object plist) {
    return rules.valueIn(plist, variables().property);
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

    Variables(Interpreter lisp) {
      current = lisp.intern("syntax--table");
      standard = lisp.intern("syntax--standard-table");
      lookUpProperties = lisp.intern("parse-sexp-lookup-properties");
      wordsIncludeEscapes = lisp.intern("words-include-escapes");
      propertizer = lisp.intern("syntax-propertize-function");
      propertizedEnd = lisp.intern("syntax-propertize--done");
      property = lisp.intern("syntax-table");
    }
  }
}
