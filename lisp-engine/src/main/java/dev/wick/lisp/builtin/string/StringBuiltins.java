package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import java.util.Arrays;

/** Makes strings and takes parts of them. */
final class StringBuiltins {
  private StringBuiltins() {}

  @Builtin(
      name = "make-string",
      doc =
          """
          Return a string of LENGTH copies of CHARACTER.
          It is multibyte if MULTIBYTE is non-nil or CHARACTER is not ASCII.""")
  static LispString makeString(@Natural long length, @Char int character, @Opt boolean multibyte) {
    int size = Limits.sequenceLength(length);
    if (character > 0xFF) {
      int[] characters = new int[size];
      Arrays.fill(characters, character);
      return LispString.multibyte(characters, size);
    }
    byte[] codes = new byte[size];
    Arrays.fill(codes, (byte) character);
    return multibyte || character >= 0x80 ? LispString.latin1(codes) : LispString.unibyte(codes);
  }

  @Builtin(name = "string", doc = "Return a new string of CHARACTERS.")
  static LispString string(Object... characters) {
    LispStringBuilder string = new LispStringBuilder();
    for (Object each : characters) {
      int character = Conversions.toChar(each);
      string.append(character);
      if (character >= 0x80) {
        string.makeMultibyte();
      }
    }
    return string.build();
  }

  @Builtin(name = "char-to-string", doc = "Return a new string whose one element is CHARACTER.")
  static LispString charToString(@Char int character) {
    return makeString(1, character, false);
  }

  @Builtin(
      name = "string-to-char",
      doc = "Return the character that STRING starts with, or 0 if it is empty.")
  static long stringToChar(LispString string) {
    return string.length() == 0 ? 0 : string.get(0);
  }

  @Builtin(
      name = "substring",
      doc =
          """
          Return a copy of the part of ARRAY, a string or vector, from FROM up to TO.
          A negative index counts from the end. FROM defaults to 0 and TO to the length.""")
  static Object substring(Object array, @Opt Object from, Object to) {
    if (array instanceof LispString string) {
      Slice slice = Slice.of(string, string.length(), from, to);
      return string.substring(slice.from(), slice.to()).reversePropertyOrder();
    }
    if (array instanceof LispVector vector) {
      Slice slice = Slice.of(vector, vector.length(), from, to);
      return new LispVector(Arrays.copyOfRange(vector.items(), slice.from(), slice.to()));
    }
    throw Errors.wrongType("arrayp", array);
  }

  @Builtin(
      name = "substring-no-properties",
      doc =
          """
          Return the characters of STRING from FROM up to TO, with no text properties.
          The indexes work as in `substring'.""")
  static LispString substringNoProperties(LispString string, @Opt Object from, Object to) {
    Slice slice = Slice.of(string, string.length(), from, to);
    return string.plainSubstring(slice.from(), slice.to());
  }

  @Builtin(
      name = "propertize",
      doc =
          """
          Return a copy of STRING with text properties added to all of it.
          PROPERTIES holds names and values in turn.""")
  static LispString propertize(Interpreter lisp, Object string, Object... properties) {
    if (properties.length % 2 != 0) {
      throw Errors.wrongArgumentCount(lisp.intern("propertize"), properties.length + 1);
    }
    LispString source = LispString.fromLisp(string);
    LispString copy = source.plainSubstring(0, source.length());
    PropertyRuns runs = source.hasProperties() ? source.properties() : new PropertyRuns();
    for (int at = 0; at < copy.length(); at = runs.runEnd(at)) {
      copy.properties()
          .set(
              at,
              Math.min(runs.runEnd(at), copy.length()),
              withProperties(runs.at(at), properties));
    }
    return copy;
  }

  private static Object withProperties(Object plist, Object[] properties) {
    Object result = Plists.reversed(plist);
    for (int i = properties.length - 2; i >= 0; i -= 2) {
      Cons place = Plists.find(result, properties[i]);
      if (place == null) {
        result = new Cons(properties[i], new Cons(properties[i + 1], result));
      } else {
        place.car = properties[i + 1];
      }
    }
    return result;
  }

  @Builtin(
      name = "clear-string",
      doc = "Overwrite STRING with zero bytes, as for a password that is no longer needed.")
  static void clearString(LispString string) {
    string.wipe();
  }
}
