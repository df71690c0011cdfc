package dev.wick.lisp.builtin.json;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules of {@code json-parse-string}: errors give a place, and the last duplicate wins. */
final class StrictParser extends JsonParser {
  private final String origin;

  StrictParser(Interpreter lisp, LispString text, Representation representation, String origin) {
    super(lisp, text, representation);
    this.origin = origin;
  }

  void requireEnd() {
    if (nextToken() != END) {
      throw located("json-trailing-content", "end of file expected");
    }
  }

  @Override
  LispError failure(Fault fault) {
    String problem =
        switch (fault) {
          case VALUE -> "unexpected token";
          case WORD, NUMBER -> "invalid token";
          case ESCAPE -> "invalid escape";
          case STRING -> peek() == END ? "premature end of input" : "control character in string";
          case KEY -> "string or '}' expected";
          case COLON -> "':' expected";
          case ARRAY_END -> "']' expected";
          case OBJECT_END -> "'}' expected";
          case DEPTH -> "maximum parsing depth reached";
        };
    boolean cutShort = peek() == END && (position == tokenStart || fault == Fault.STRING);
    return located(cutShort ? "json-end-of-file" : "json-parse-error", problem);
  }

  private LispError located(String condition, String problem) {
    if (position == tokenStart && peek() != END) {
      position++;
    }
    long line = 1;
    long column = 0;
    for (int i = 0; i < position; i++) {
      boolean newline = text.get(i) == '\n';
      line += newline ? 1 : 0;
      column = newline ? 0 : column + 1;
    }
    String near = position == tokenStart ? "end of file" : "'" + token() + "'";
    LispString message = LispString.of(problem + " near " + near);
    long offset = text.plainSubstring(0, position).byteLength();
    return new LispError(condition, message, LispString.of(origin), line, column, offset);
  }

  @Override
  Object objectOf(List<Cons> members) {
    Map<String, Cons> unique = new LinkedHashMap<>();
    for (Cons member : members) {
      LispString name = (LispString) member.car;
      unique.put(name.toString(), new Cons(representation.key(lisp, name, NIL), member.cdr));
    }
    return representation.object(new ArrayList<>(unique.values()));
  }

  @Override
  Object integerOf(BigInteger value) {
    if (value.bitLength() >= Long.SIZE) {
      throw located(
          "json-parse-error", value.signum() < 0 ? "too big negative integer" : "too big integer");
    }
    return Integers.of(value);
  }

  @Override
  Object floatOf(double value) {
    if (Double.isInfinite(value)) {
      throw located("json-parse-error", "real number overflow");
    }
    return value;
  }

  @Override
  int escapedCharacter(int code) {
    if (code == 0 || Character.isSurrogate((char) code)) {
      throw located("json-parse-error", "escape for a null or half a surrogate pair");
    }
    return code;
  }
}
