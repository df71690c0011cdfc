package dev.wick.lisp.syntax;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Limits;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispVector;
import dev.wick.lisp.value.ListBuilder;
import dev.wick.lisp.value.Obarray;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Reads Lisp forms one after another. */
public final class LispReader {
  private static final int NOTHING = -2;

  /** Punctuation that only makes sense inside a list or vector. */
  private enum Delimiter {
    CLOSE_PAREN(")"),
    CLOSE_BRACKET("]"),
    DOT(".");

    private final String text;

    Delimiter(String text) {
      this.text = text;
    }
  }

  private final Obarray obarray;
  private final Obarray symbols;
  private final Input input;
  private final Literals literals;
  private final SharpSyntax sharp;
  private final StringBuilder token = new StringBuilder();
  private boolean tokenEscaped;
  private int depth;

  /** The first character of the next form, once {@link #skipToForm} has taken it. */
  private int opener = NOTHING;

  /** Makes a reader of the characters of {@code text} between two indexes. */
  public LispReader(Obarray obarray, LispString text, int from, int to) {
    this(obarray, new Input(obarray, new StringSource(text, from, to), from));
  }

  /** Makes a reader that takes no more from {@code source} than the forms that it is asked for. */
  public LispReader(Obarray obarray, CharSource source) {
    this(obarray, new Input(obarray, source, 0));
  }

  private LispReader(Obarray obarray, Input input) {
    this.obarray = obarray;
    this.symbols =
        obarray.intern("obarray").valueOrNil() instanceof LispVector chosen
            ? Obarray.fromLisp(chosen)
            : obarray;
    this.input = input;
    this.literals = new Literals(input);
    this.sharp = new SharpSyntax(this, input, obarray);
  }

  /** Skips blanks and comments, and tells whether a form follows. */
  public boolean skipToForm() {
    opener = nextOpener();
    return opener != CharSource.END;
  }

  /** Reads the next form, or signals {@code end-of-file} or {@code invalid-read-syntax}. */
  public Object read() {
    depth = 0;
    sharp.forgetLabels();
    return readForm();
  }

  /** Returns the index of the first character that is not part of what was read or skipped. */
  public int position() {
    return opener >= 0 ? input.position() - 1 : input.position();
  }

  private int nextOpener() {
    int character = opener == NOTHING ? input.next() : opener;
    opener = NOTHING;
    for (; character != CharSource.END; character = input.next()) {
      if (character == ';' || (character == '#' && input.accept('!'))) {
        input.skipPast('\n');
      } else if (!Input.isBlank(character)) {
        break;
      }
    }
    return character;
  }

  Object readForm() {
    Object item = readItem();
    if (item instanceof Delimiter delimiter) {
      throw input.invalid(delimiter.text);
    }
    return item;
  }

  Object readItem() {
    if (++depth > Limits.MAX_NESTING) {
      throw input.invalid("Nested deeper than " + Limits.MAX_NESTING + " levels");
    }
    Object item = readItem(nextOpener());
    depth--;
    return item;
  }

  private Object readItem(int first) {
    return switch (first) {
      case CharSource.END -> throw input.endOfFile();
      case '(' -> readList();
      case '[' -> new LispVector(readSlots());
      case ')' -> Delimiter.CLOSE_PAREN;
      case ']' -> Delimiter.CLOSE_BRACKET;
      case '"' -> literals.readString();
      case '?' -> (long) literals.readCharacter();
      case '\'' -> readPrefixed("quote");
      case '`' -> readPrefixed("`");
      case ',' -> readPrefixed(input.accept('@') ? ",@" : ",");
      case '#' -> sharp.read();
      case '.' -> endsDot(input.peek()) ? Delimiter.DOT : readAtom(first);
      default -> readAtom(first);
    };
  }

  private static boolean endsDot(int character) {
    return character <= ' ' || "\"';([#?`,".indexOf(character) >= 0;
  }

  /** Reads a form, and returns it in a list after the symbol called {@code name}. */
  Object readPrefixed(String name) {
    return new Cons(obarray.intern(name), new Cons(readForm(), NIL));
  }

  /** Reads the rest of a list whose opening parenthesis has been taken. */
  Object readList() {
    ListBuilder list = new ListBuilder();
    Object item = readItem();
    while (!(item instanceof Delimiter)) {
      list.add(item);
      item = readItem();
    }
    if (item == Delimiter.CLOSE_PAREN) {
      return list.build();
    }
    if (item == Delimiter.CLOSE_BRACKET) {
      throw input.invalid("] in a list");
    }
    Object tail = readForm();
    if (readItem() != Delimiter.CLOSE_PAREN) {
      throw input.invalid(". in wrong context");
    }
    return list.buildOnto(tail);
  }

  /** Reads the rest of a vector whose opening bracket has been taken. */
  Object[] readSlots() {
    List<Object> slots = new ArrayList<>();
    for (Object item = readItem(); item != Delimiter.CLOSE_BRACKET; item = readItem()) {
      if (item instanceof Delimiter) {
        throw input.invalid(") or . in a vector");
      }
      slots.add(item);
    }
    return slots.toArray();
  }

  private Object readAtom(int first) {
    String name = readToken(first);
    Object number = tokenEscaped ? null : NumberSyntax.parse(name);
    return number != null ? number : intern(name);
  }

  Symbol intern(String name) {
    return symbols.intern(name);
  }

  /** Reads a name that starts with {@code first}, which has been taken. It may be empty. */
  String readToken(int first) {
    token.setLength(0);
    tokenEscaped = false;
    int character = first;
    for (; !Input.endsToken(character); character = input.next()) {
      if (character == '\\') {
        tokenEscaped = true;
        character = input.require();
      }
      token.appendCodePoint(Chars.toJava(character));
    }
    input.pushBack(character);
    return token.toString();
  }

  LispString readString() {
    return literals.readString();
  }
}
