package dev.wick.lisp.syntax;

import dev.wick.lisp.value.BoolVector;
import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Symbol;
import java.util.Arrays;

/** Writes symbols, strings, characters and bool-vectors with the escapes that reading needs. */
final class AtomPrinter {
  private static final int DELETE = 0x7F;

  private final LispStringBuilder out;
  private final PrintOptions options;

  AtomPrinter(LispStringBuilder out, PrintOptions options) {
    this.out = out;
    this.options = options;
  }

  void symbol(Symbol symbol) {
    String name = symbol.name();
    if (options.marksAsUninterned(symbol)) {
      out.append("#:");
    } else if (name.isEmpty()) {
      out.append("##");
    }
    boolean numeric = NumberSyntax.parse(name) != null;
    for (int i = 0; i < name.length(); ) {
      int character = name.codePointAt(i);
      if ((i == 0 && numeric) || Input.endsToken(character) || "\\?.".indexOf(character) >= 0) {
        out.append('\\');
      }
      if (character > DELETE) {
        // The reader takes the bytes of a unibyte string for Latin-1.
        out.makeMultibyte();
      }
      out.append(Chars.fromJava(character));
      i += Character.charCount(character);
    }
  }

  /** Writes the characters of {@code string} without quotes or properties. */
  void text(LispString string) {
    for (int i = 0; i < string.length(); i++) {
      int character = string.charAt(i);
      if (Chars.isRawByte(character) && options.escapesRawBytes()) {
        octal(character & 0xFF, 0);
      } else {
        out.append(character);
      }
    }
  }

  void quoted(LispString string) {
    out.append('"');
    contents(string);
    out.append('"');
  }

  private void contents(LispString string) {
    for (int i = 0; i < string.length(); i++) {
      int character = string.charAt(i);
      int next = i + 1 < string.length() ? string.charAt(i + 1) : 0;
      if (character < ' ' || character == DELETE) {
        control(character, next);
      } else if (character == '"' || character == '\\') {
        out.append('\\').append(character);
      } else if (Chars.isRawByte(character)) {
        rawByte(character, string);
      } else if (character > DELETE && options.escapesMultibyte()) {
        hexadecimal(character, next);
      } else {
        out.append(character);
      }
    }
  }

  private void control(int character, int next) {
    if ((character == '\n' || character == '\f') && options.isOn("print-escape-newlines")) {
      out.append(character == '\n' ? "\\n" : "\\f");
    } else if (options.isOn("print-escape-control-characters")) {
      octal(character, next);
    } else {
      out.append(character);
    }
  }

  private void rawByte(int character, LispString string) {
    if (string.isMultibyte() || options.escapesRawBytes()) {
      octal(character & 0xFF, 0);
    } else {
      out.append(character);
    }
  }

  private void octal(int code, int next) {
    String digits = Integer.toOctalString(code);
    boolean runsOn = NumberSyntax.digit(next, 8) >= 0;
    out.append('\\').append("0".repeat(runsOn ? 3 - digits.length() : 0)).append(digits);
  }

  private void hexadecimal(int character, int next) {
    String digits = Integer.toHexString(character);
    out.append("\\x").append("0".repeat(Math.max(0, 4 - digits.length()))).append(digits);
    if (NumberSyntax.digit(next, 16) >= 0) {
      out.append("\\ ");
    }
  }

  /** Writes {@code code} as a character literal, and tells whether it has a legible one. */
  boolean character(long code, Printer.Style style) {
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      return false;
    }
    int character = (int) code;
    int named = "\b\t\n\f\r ".indexOf(character);
    if (named >= 0) {
      out.append("?\\").append("btnfrs".charAt(named));
      return true;
    }
    if (!standsAlone(character)) {
      return false;
    }
    boolean escaped = style == Printer.Style.READABLE && ";\"'\\(){}[]".indexOf(character) >= 0;
    out.append(escaped ? "?\\" : "?").append(character);
    return true;
  }

  private static boolean standsAlone(int character) {
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED ->
          false;
      default -> true;
    };
  }

  void boolVector(BoolVector vector) {
    int size = (vector.length() + 7) / 8;
    int shown = (int) Math.min(size, options.limit("print-length"));
    out.append("#&" + vector.length() + "\"");
    byte[] packed = Arrays.copyOf(vector.bits().toByteArray(), shown);
    for (int i = 0; i < shown; i++) {
      int code = packed[i] & 0xFF;
      if (code > DELETE) {
        octal(code, 0);
      } else if (code < ' ' || code == DELETE) {
        control(code, i + 1 < shown ? packed[i + 1] : 0);
      } else {
        out.append(code == '"' || code == '\\' ? "\\" : "").append(code);
      }
    }
    out.append(shown < size ? " ...\"" : "\"");
  }
}
