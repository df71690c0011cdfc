package dev.wick.lisp.builtin.format;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.Medium;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import dev.wick.lisp.value.Symbol;

/** Builds one string from a format string and its arguments. */
public final class Formatter {
  private final Interpreter lisp;
  private final LispString format;
  private final Object[] arguments;
  private final QuoteStyle quotes;
  private final LispStringBuilder out = new LispStringBuilder();
  private int lastField;

  private Formatter(Interpreter lisp, LispString format, Object[] arguments, QuoteStyle quotes) {
    this.lisp = lisp;
    this.format = format;
    this.arguments = arguments;
    this.quotes = quotes;
  }

  /** Returns what {@code format} does. */
  public static LispString format(Interpreter lisp, LispString format, Object... arguments) {
    return new Formatter(lisp, format, arguments, QuoteStyle.GRAVE).build();
  }

  /** Returns what {@code format-message} does. */
  public static LispString formatMessage(Interpreter lisp, LispString format, Object... arguments) {
    return new Formatter(lisp, format, arguments, QuoteStyle.current(lisp)).build();
  }

  private LispString build() {
    if (arguments.length > 0 && arguments[0] instanceof LispString only && isBareStringField()) {
      return only;
    }
    if (format.isMultibyte() || hasMultibyteArgument()) {
      out.makeMultibyte();
    }
    int runStart = 0;
    Object plist = NIL;
    for (int index = 0; index < format.length(); ) {
      if (format.hasProperties() && format.properties().at(index) != plist) {
        underlay(runStart, plist);
        runStart = out.length();
        plist = format.properties().at(index);
      }
      index = writePiece(index);
    }
    underlay(runStart, plist);
    return out.build().reversePropertyOrder();
  }

  private boolean isBareStringField() {
    return format.length() == 2
        && format.get(0) == '%'
        && format.get(1) == 's'
        && !format.hasProperties();
  }

  private boolean hasMultibyteArgument() {
    for (Object argument : arguments) {
      if (argument instanceof LispString string && string.isMultibyte()) {
        return true;
      }
    }
    return false;
  }

  /** Writes the character or directive at {@code index}, and returns the index after it. */
  private int writePiece(int index) {
    int character = format.charAt(index);
    if (character != '%') {
      out.append(quotes.restyle(character));
      return index + 1;
    }
    Directive directive = new Directive(format, index + 1);
    if (directive.letter() == '%') {
      out.append('%');
    } else {
      writeField(directive, argument(directive));
    }
    return directive.end();
  }

  private Object argument(Directive directive) {
    lastField = directive.field() == Directive.ABSENT ? lastField + 1 : directive.field();
    if (lastField > arguments.length) {
      throw Errors.error("Not enough arguments for format string");
    }
    return lastField == 0 ? format : arguments[lastField - 1];
  }

  private void writeField(Directive directive, Object argument) {
    switch (directive.letter()) {
      case 's' -> new TextField(lisp, directive).write(plainText(argument), out);
      case 'S' ->
          new TextField(lisp, directive).write(print(argument, Printer.Style.READABLE), out);
      case 'c' -> new TextField(lisp, directive).write(character(argument), out);
      case 'd', 'i', 'o', 'x', 'X', 'e', 'f', 'g' -> {
        if (!(argument instanceof Number number)) {
          throw mismatch();
        }
        new NumberField(directive).write(number, out);
      }
      default ->
          throw Errors.error(
              "Invalid format operation %" + Character.toString(Chars.toJava(directive.letter())));
    }
  }

  private LispString plainText(Object argument) {
    if (argument instanceof Symbol symbol) {
      return symbol.lispName();
    }
    return argument instanceof LispString string ? string : print(argument, Printer.Style.PLAIN);
  }

  private LispString print(Object argument, Printer.Style style) {
    return Printer.print(lisp.obarray(), argument, style, Medium.MULTIBYTE_TEXT, lisp.quitCheck());
  }

  private LispString character(Object argument) {
    if (!(argument instanceof Long)) {
      throw mismatch();
    }
    int character = Conversions.toChar(argument);
    return character < 0x80
        ? LispString.unibyte(new byte[] {(byte) character})
        : LispString.multibyte(new int[] {character}, 1);
  }

  private LispError mismatch() {
    return QuoteStyle.error(lisp, "Format specifier doesn't match argument type");
  }

  /** Gives the output from {@code start} on the format string's properties, under its own. */
  private void underlay(int start, Object plist) {
    for (int at = start; plist != NIL && at < out.length(); ) {
      PropertyRuns runs = out.properties();
      int end = Math.min(runs.runEnd(at), out.length());
      runs.set(at, end, withDefaults(runs.at(at), plist));
      at = end;
    }
  }

  /** Returns the properties of both lists. Those of {@code plist} win. */
  private static Object withDefaults(Object plist, Object defaults) {
    Object merged = Lists.of(Lists.toArray(defaults));
    Object tail = plist;
    while (tail instanceof Cons name && name.cdr instanceof Cons value) {
      merged = Plists.put(merged, name.car, value.car);
      tail = value.cdr;
    }
    return merged;
  }
}
