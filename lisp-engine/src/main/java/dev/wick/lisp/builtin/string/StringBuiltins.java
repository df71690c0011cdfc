package dev.wick.lisp.builtin.string;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.sequence.Sequences;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.PropertyRuns;
import java.util.Arrays;

/** Makes strings, takes parts of them and searches them for literal text. */
public final class StringBuiltins {
  private StringBuiltins() {}

  @Builtin(
      name = "make-string",
      doc =
          "Return a string of LENGTH copies of CHARACTER.\nIt is multibyte if MULTIBYTE is non-nil or CHARACTER is not ASCII.")
  public static LispString makeString(
      @Natural long length, @Char int character, @Opt boolean multibyte) {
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
  public static LispString string(Object... characters) {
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
  public static LispString charToString(@Char int character) {
    return makeString(1, character, false);
  }

  @Builtin(
      name = "string-to-char",
      doc = "Return the character that STRING starts with, or 0 if it is empty.")
  public static long stringToChar(LispString string) {
    return string.length() == 0 ? 0 : string.get(0);
  }

  @Builtin(
      name = "substring",
      doc =
          "Return a copy of the part of ARRAY, a string or vector, from FROM up to TO.\nA negative index counts from the end. FROM defaults to 0 and TO to the length.")
  public static Object substring(Object array, @Opt Object from, Object to) {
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
          "Return the characters of STRING from FROM up to TO, with no text properties.\nThe indexes work as in `substring'.")
  public static LispString substringNoProperties(LispString string, @Opt Object from, Object to) {
    Slice slice = Slice.of(string, string.length(), from, to);
    return string.plainSubstring(slice.from(), slice.to());
  }

  @Builtin(
      name = "propertize",
      doc =
          "Return a copy of STRING with text properties added to all of it.\nPROPERTIES holds names and values in turn.")
  public static LispString propertize(Interpreter lisp, Object string, Object... properties) {
    if (properties.length % 2 != 0) {
      throw Errors.wrongArgumentCount(lisp.intern("propertize"), properties.length + 1);
    }
    LispString source = LispString.fromLisp(string);
    LispString copy = source.plainSubstring(0, source.length());
    PropertyRuns runs = source.hasProperties() ? source.properties() : new PropertyRuns();
    for (int at = 0; at < copy.length(); at = runs.runEnd(at)) {
      copy.properties()
          .set(at, Math.min(runs.runEnd(at), copy.length()), with(runs.at(at), properties));
    }
    return copy;
  }

  private static Object with(Object plist, Object[] properties) {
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

  @Builtin(
      name = "string-search",
      doc =
          "Return the index where NEEDLE first occurs in HAYSTACK, or nil.\nThe search begins at index START, by default 0. Case matters.")
  public static Object stringSearch(
      Interpreter lisp, LispString needle, LispString haystack, @Opt Object start) {
    long from = start == NIL ? 0 : Conversions.toLong(start);
    if (from < 0 || from > haystack.length()) {
      throw Errors.outOfRange(start);
    }
    long found = indexOf(lisp, needle, haystack, (int) from);
    return found < 0 ? NIL : (Object) found;
  }

  private static int indexOf(Interpreter lisp, LispString needle, LispString haystack, int from) {
    int length = needle.length();
    for (int at = from, last = haystack.length() - length; at <= last; at++) {
      int matched = 0;
      while (matched < length && needle.charAt(matched) == haystack.charAt(at + matched)) {
        matched++;
      }
      if (matched == length) {
        return at;
      }
      if (matched > 0) {
        lisp.checkQuit();
      }
    }
    return -1;
  }

  @Builtin(
      name = "string-replace",
      doc =
          "Return STRING with REPLACEMENT in place of each occurrence of TARGET.\nBoth are taken literally, and case matters. TARGET may not be empty.")
  public static LispString stringReplace(
      Interpreter lisp, LispString target, Object replacement, LispString string) {
    if (target.length() == 0) {
      throw new LispError("wrong-length-argument", 0);
    }
    int found = indexOf(lisp, target, string, 0);
    if (found < 0) {
      return string;
    }
    LispString inserted = Sequences.concat(replacement);
    LispStringBuilder result = new LispStringBuilder();
    int copied = 0;
    while (found >= 0) {
      result.append(string, copied, found).append(inserted);
      copied = found + target.length();
      found = indexOf(lisp, target, string, copied);
    }
    return result.append(string, copied, string.length()).build();
  }
}
