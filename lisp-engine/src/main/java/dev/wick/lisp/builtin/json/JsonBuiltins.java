package dev.wick.lisp.builtin.json;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.builtin.bytes.Utf8;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;

/** Parsing and serializing JSON. */
final class JsonBuiltins {
  private JsonBuiltins() {}

  @Builtin(
      name = "json-parse-string",
      doc =
          """
          Return the value of the JSON text STRING.
          OPTIONS are keywords with values.  :object-type is `hash-table' (the
          default), `alist' or `plist', and :array-type is `array' (the default)
          or `list'.  :null-object and :false-object replace :null and :false.""")
  static Object parseString(Interpreter lisp, LispString string, Object... options) {
    Representation representation =
        Representation.of(lisp, options, Representation.PARSING_KEYWORDS);
    StrictParser parser = new StrictParser(lisp, unicode(string), representation, "<string>");
    Object value = parser.read();
    parser.requireEnd();
    return value;
  }

  @Builtin(
      name = "json--parse-prefix",
      doc =
          """
          Parse the start of a text as `json-parse-string' does with OPTIONS.
          Return (VALUE . END).  SOURCE, given a count, returns that many of the
          text's first characters, or all if there are fewer.""")
  static Object parsePrefix(Interpreter lisp, Object source, Object... options) {
    Representation representation =
        Representation.of(lisp, options, Representation.PARSING_KEYWORDS);
    return valueAndEnd(
        new StrictParser(lisp, LispString.of(""), representation, "<callback>"), source);
  }

  @Builtin(
      name = "json--read-prefix",
      doc = "Do as `json--parse-prefix' with SOURCE, by the rules of `json-read'.")
  static Object readPrefix(Interpreter lisp, Object source) {
    return valueAndEnd(new LibraryParser(lisp, LispString.of("")), source);
  }

  @Builtin(
      name = "json-serialize",
      doc =
          """
          Return OBJECT as JSON text.
          Vectors become arrays, and hash tables, alists and plists become objects.
          In OPTIONS, :null-object and :false-object replace :null and :false.""")
  static LispString serialize(Interpreter lisp, Object object, Object... options) {
    return new JsonWriter(lisp, Representation.of(lisp, options, Representation.WRITING_KEYWORDS))
        .write(object);
  }

  private static Cons valueAndEnd(JsonParser parser, Object source) {
    Object value = parser.readFrom(source);
    return new Cons(value, (long) parser.position);
  }

  /** Returns {@code string} with its bytes read as UTF-8, and signals if they are not that. */
  static LispString unicode(LispString string) {
    if (string.isAscii()) {
      return string;
    }
    LispString decoded = Utf8.decode(string);
    for (int character : decoded.characters()) {
      if (character > Character.MAX_CODE_POINT || (character >= 0xD800 && character <= 0xDFFF)) {
        throw Errors.wrongType("utf-8-string-p", string);
      }
    }
    return decoded;
  }
}
