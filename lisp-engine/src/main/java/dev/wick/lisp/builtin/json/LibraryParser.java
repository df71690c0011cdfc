package dev.wick.lisp.builtin.json;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.math.BigInteger;
import java.util.List;

/** The rules of {@code json-read}: an error symbol for each fault, and duplicates are kept. */
final class LibraryParser extends JsonParser {
  LibraryParser(Interpreter lisp, LispString text) {
    super(
        lisp,
        text,
        new Representation(
            Symbol.fromLisp(lisp.value("json-object-type")).name(),
            Symbol.fromLisp(lisp.value("json-array-type")).name(),
            lisp.value("json-null"),
            lisp.value("json-false")));
  }

  @Override
  LispError failure(Fault fault) {
    if (peek() == END && fault != Fault.WORD && fault != Fault.NUMBER) {
      return new LispError("json-end-of-file");
    }
    long found = peek();
    return switch (fault) {
      case VALUE -> new LispError("json-readtable-error", found);
      case WORD ->
          "tfn".indexOf(text.get(tokenStart)) >= 0
              ? new LispError("json-unknown-keyword", token())
              : new LispError("json-readtable-error", (long) text.get(tokenStart));
      case NUMBER -> new LispError("json-number-format", tokenStart + 1L);
      case ESCAPE -> new LispError("json-string-escape", position + 1L);
      case STRING, KEY -> new LispError("json-string-format", found);
      case COLON -> new LispError("json-object-format", LispString.of(":"), found);
      case ARRAY_END -> new LispError("json-array-format", LispString.of(","), found);
      case OBJECT_END -> new LispError("json-object-format", LispString.of(","), found);
      case DEPTH -> new LispError("json-object-too-deep");
    };
  }

  @Override
  Object objectOf(List<Cons> members) {
    Object keyType = lisp.value("json-key-type");
    for (Cons member : members) {
      member.car = representation.key(lisp, (LispString) member.car, keyType);
    }
    return representation.object(members);
  }

  @Override
  Object integerOf(BigInteger value) {
    return Integers.of(value);
  }

  @Override
  Object floatOf(double value) {
    return value;
  }

  @Override
  int escapedCharacter(int code) {
    return code;
  }
}
