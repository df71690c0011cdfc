package dev.wick.lisp.builtin.json;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import dev.wick.lisp.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one JSON value. The two families of Lisp functions differ in what subclasses supply. */
abstract class JsonParser {
  static final int END = -1;
  static final int MAX_DEPTH = 2048;
  private static final long FIRST_REQUEST = 256;

  /** What is wrong at the current position. */
  enum Fault {
    VALUE,
    WORD,
    NUMBER,
    ESCAPE,
    STRING,
    KEY,
    COLON,
    ARRAY_END,
    OBJECT_END,
    DEPTH
  }

  final Interpreter lisp;
  final Representation representation;
  LispString text;
  int position;
  int tokenStart;
  private @Nullable Object source;

  JsonParser(Interpreter lisp, LispString text, Representation representation) {
    this.lisp = lisp;
    this.text = text;
    this.representation = representation;
  }

  abstract LispError failure(Fault fault);

  /** Makes an object of members whose keys are strings, and may repeat. */
  abstract Object objectOf(List<Cons> members);

  abstract Object integerOf(BigInteger value);

  abstract Object floatOf(double value);

  /** Returns the character that a numeric escape stands for. */
  abstract int escapedCharacter(int code);

  final Object read() {
    return value(1);
  }

  /** Reads from a Lisp function that returns as many of the text's first characters as asked. */
  final Object readFrom(Object function) {
    source = function;
    return read();
  }

  final int peek() {
    return position < text.length() || fetchMore() ? text.get(position) : END;
  }

  /** Asks for ever more, so that the cost follows the value's size and not the whole text's. */
  private boolean fetchMore() {
    if (source == null) {
      return false;
    }
    long wanted = Math.max(FIRST_REQUEST, 4L * text.length());
    Object fetched = lisp.call("funcall", source, wanted);
    if (!(fetched instanceof LispString longer)) {
      throw Errors.wrongType("stringp", fetched);
    }
    text = longer;
    if (text.length() < wanted) {
      source = null;
    }
    return position < text.length();
  }

  /** Moves to the start of the next token, and returns its first character. */
  final int nextToken() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') {
      position++;
    }
    tokenStart = position;
    return peek();
  }

  final LispString token() {
    return text.plainSubstring(tokenStart, position);
  }

  private boolean skip(int character) {
    if (peek() != character) {
      return false;
    }
    position++;
    return true;
  }

  private boolean skipToken(char punctuation) {
    nextToken();
    return skip(punctuation);
  }

  private Object value(int depth) {
    lisp.checkQuit();
    int first = nextToken();
    if (depth > MAX_DEPTH) {
      throw failure(Fault.DEPTH);
    }
    if (skip('{')) {
      return object(depth);
    }
    if (skip('[')) {
      return array(depth);
    }
    if (skip('"')) {
      return string();
    }
    return first == '-' || isDigit(first) ? number() : word();
  }

  private Object array(int depth) {
    List<Object> items = new ArrayList<>();
    if (!skipToken(']')) {
      do {
        if (nextToken() == END) {
          throw failure(Fault.ARRAY_END);
        }
        items.add(value(depth + 1));
      } while (skipToken(','));
      if (!skip(']')) {
        throw failure(Fault.ARRAY_END);
      }
    }
    return representation.array(items);
  }

  private Object object(int depth) {
    List<Cons> members = new ArrayList<>();
    if (!skipToken('}')) {
      do {
        if (!skipToken('"')) {
          throw failure(Fault.KEY);
        }
        LispString key = string();
        if (!skipToken(':')) {
          throw failure(Fault.COLON);
        }
        members.add(new Cons(key, value(depth + 1)));
      } while (skipToken(','));
      if (!skip('}')) {
        throw failure(Fault.OBJECT_END);
      }
    }
    return objectOf(members);
  }

  private Object word() {
    while (peek() < 128 && Character.isLetter(peek())) {
      position++;
    }
    return switch (token().toString()) {
      case "true" -> Symbol.T;
      case "false" -> representation.falseObject();
      case "null" -> representation.nullObject();
      case "" -> throw failure(Fault.VALUE);
      default -> throw failure(Fault.WORD);
    };
  }

  private Object number() {
    skip('-');
    if (!skip('0')) {
      digits();
    } else if (isDigit(peek())) {
      throw failure(Fault.NUMBER);
    }
    int integerEnd = position;
    if (skip('.')) {
      digits();
    }
    if (skip('e') || skip('E')) {
      if (!skip('+')) {
        skip('-');
      }
      digits();
    }
    String written = token().toString();
    return position == integerEnd
        ? integerOf(bigInteger(written))
        : floatOf(Double.parseDouble(written));
  }

  private void digits() {
    if (!isDigit(peek())) {
      throw failure(Fault.NUMBER);
    }
    while (isDigit(peek())) {
      position++;
    }
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private LispString string() {
    LispStringBuilder out = new LispStringBuilder().makeMultibyte();
    while (!skip('"')) {
      if (peek() < ' ') {
        throw failure(Fault.STRING);
      }
      out.append(skip('\\') ? escape() : text.charAt(position++));
    }
    return out.build();
  }

  private int escape() {
    if (!skip('u')) {
      int index = "\"\\/bfnrt".indexOf(peek());
      if (index < 0) {
        throw failure(Fault.ESCAPE);
      }
      position++;
      return "\"\\/\b\f\n\r\t".charAt(index);
    }
    char unit = codeUnit();
    int after = position;
    if (Character.isHighSurrogate(unit) && skip('\\') && skip('u')) {
      char low = codeUnit();
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(unit, low);
      }
    }
    position = after;
    return escapedCharacter(unit);
  }

  private char codeUnit() {
    int unit = 0;
    for (int i = 0; i < 4; i++, position++) {
      int digit = peek() < 128 ? Character.digit(peek(), 16) : -1;
      if (digit < 0) {
        throw failure(Fault.ESCAPE);
      }
      unit = unit * 16 + digit;
    }
    return (char) unit;
  }

  private static BigInteger bigInteger(String written) {
    Limits.checkDigits(written.length());
    return new BigInteger(written);
  }
}
