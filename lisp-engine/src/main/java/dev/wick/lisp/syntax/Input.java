package dev.wick.lisp.syntax;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Obarray;

/** The reader's view of its source: looking ahead, counting characters and making errors. */
final class Input {
  private static final int NO_BREAK_SPACE = 0xA0;

  private final Obarray obarray;
  private final CharSource source;
  private int position;

  Input(Obarray obarray, CharSource source, int position) {
    this.obarray = obarray;
    this.source = source;
    this.position = position;
  }

  /** Tells whether {@code character} separates forms. The end of the input does. */
  static boolean isBlank(int character) {
    return character <= ' ' || character == NO_BREAK_SPACE;
  }

  /** Tells whether {@code character} ends a symbol or number unless a backslash precedes it. */
  static boolean endsToken(int character) {
    return switch (character) {
      case '"', '\'', ';', '(', ')', '[', ']', '#', '`', ',' -> true;
      default -> isBlank(character);
    };
  }

  int position() {
    return position;
  }

  int next() {
    int character = source.next();
    if (character != CharSource.END) {
      position++;
    }
    return character;
  }

  /** Takes the next character, or signals {@code end-of-file}. */
  int require() {
    int character = next();
    if (character == CharSource.END) {
      throw endOfFile();
    }
    return character;
  }

  void pushBack(int character) {
    if (character != CharSource.END) {
      position--;
      source.pushBack(character);
    }
  }

  int peek() {
    int character = next();
    pushBack(character);
    return character;
  }

  /** Takes the next character if it is {@code expected}, and tells whether it was. */
  boolean accept(int expected) {
    int character = next();
    if (character != expected) {
      pushBack(character);
    }
    return character == expected;
  }

  void skipPast(int last) {
    int character;
    do {
      character = next();
    } while (character != last && character != CharSource.END);
  }

  Object loadFileName() {
    return obarray.intern("load-file-name").valueOrNil();
  }

  LispError endOfFile() {
    return loadFileName() instanceof LispString file
        ? new LispError("end-of-file", file)
        : new LispError("end-of-file");
  }

  LispError invalid(String complaint) {
    Object data = new Cons(LispString.of(complaint), source.errorLocation());
    return new LispError(new Cons(obarray.intern("invalid-read-syntax"), data));
  }
}
