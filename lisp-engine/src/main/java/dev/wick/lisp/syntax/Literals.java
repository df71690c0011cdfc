package dev.wick.lisp.syntax;

import dev.wick.lisp.value.Chars;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;

/** Reads character and string literals, with their backslash escapes. */
final class Literals {
  private static final int DELETE = 0x7F;
  private static final int ESCAPE = 0x1B;
  private static final int LARGEST_HEX = Chars.META | (Chars.META - 1);
  private static final int LONGEST_NAME = 200;

  private final Input input;

  Literals(Input input) {
    this.input = input;
  }

  /** Reads what follows a question mark. */
  int readCharacter() {
    int character = input.require();
    if (character == ' ' || character == '\t') {
      return character;
    }
    if (character == '\\') {
      character = readEscape();
    }
    if (Chars.isRawByte(character & ~Chars.MODIFIERS)) {
      character &= Chars.MODIFIERS | 0xFF;
    }
    int following = input.peek();
    if (following > ' ' && "\"';()[]#?`,.".indexOf(following) < 0) {
      throw input.invalid("?");
    }
    return character;
  }

  /** Reads what follows an opening double quote. */
  LispString readString() {
    LispStringBuilder text = new LispStringBuilder();
    for (int character = input.require(); character != '"'; character = input.require()) {
      if (character != '\\') {
        text.append(character);
      } else if (input.accept('s')) {
        text.append(' ');
      } else if (!input.accept(' ') && !input.accept('\n')) {
        text.append(foldModifiers(readEscape()));
      }
    }
    return text.build();
  }

  /** Returns the character that stands for a modified one in a string, which has no such bits. */
  private int foldModifiers(int modified) {
    int modifiers = modified & Chars.MODIFIERS;
    int character = modified & ~Chars.MODIFIERS;
    if (modifiers == Chars.CONTROL && character == ' ') {
      return 0;
    }
    if ((modifiers & Chars.SHIFT) != 0 && isAsciiLetter(character)) {
      character = Character.toUpperCase(character);
      modifiers &= ~Chars.SHIFT;
    }
    if (modifiers == Chars.META && character < 0x80) {
      return Chars.fromByte(character | 0x80);
    }
    if (modifiers != 0) {
      throw input.invalid("Invalid modifier in string");
    }
    return character;
  }

  private static boolean isAsciiLetter(int character) {
    return character < 0x80 && Character.isLetter(character);
  }

  /** Reads what follows a backslash. A run of modifier prefixes takes no stack. */
  private int readEscape() {
    int modifiers = 0;
    int controls = 0;
    int character;
    while (true) {
      int letter = input.require();
      int modifier = readModifier(letter);
      if (modifier == 0) {
        character = readPlainEscape(letter);
        break;
      }
      if (modifier == Chars.CONTROL) {
        controls++;
      } else {
        modifiers |= modifier;
      }
      character = input.require();
      if (character != '\\') {
        break;
      }
    }
    for (int i = 0; i < controls; i++) {
      character = control(character);
    }
    return character | modifiers;
  }

  /** Returns the bit of the modifier prefix that starts with {@code letter}, or 0 if none does. */
  private int readModifier(int letter) {
    return switch (letter) {
      case '^' -> Chars.CONTROL;
      case 'C' -> afterHyphen(Chars.CONTROL);
      case 'M' -> afterHyphen(Chars.META);
      case 'S' -> afterHyphen(Chars.SHIFT);
      case 'H' -> afterHyphen(Chars.HYPER);
      case 'A' -> afterHyphen(Chars.ALT);
      case 's' -> input.accept('-') ? Chars.SUPER : 0;
      default -> 0;
    };
  }

  private int afterHyphen(int modifier) {
    if (input.next() != '-') {
      throw Errors.error("Invalid escape character syntax");
    }
    return modifier;
  }

  private static int control(int character) {
    int base = character & ~Chars.MODIFIERS;
    if (base == '?') {
      return (character & Chars.MODIFIERS) | DELETE;
    }
    int low = base & 0x7F;
    boolean hasControlCode = base <= 0xFF && ((low >= '@' && low <= '_') || isAsciiLetter(low));
    return hasControlCode ? character & ~0x60 : character | Chars.CONTROL;
  }

  private int readPlainEscape(int letter) {
    return switch (letter) {
      case 'a' -> 7;
      case 'b' -> '\b';
      case 'd' -> DELETE;
      case 'e' -> ESCAPE;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 's' -> ' ';
      case 't' -> '\t';
      case 'v' -> 11;
      case '\n' -> throw input.invalid("?");
      case '0', '1', '2', '3', '4', '5', '6', '7' -> readOctal(letter - '0');
      case 'x' -> readHex();
      case 'u' -> readUnicode(4);
      case 'U' -> readUnicode(8);
      case 'N' -> readNamed();
      default -> letter;
    };
  }

  private int readOctal(int firstDigit) {
    int code = firstDigit;
    for (int i = 1; i < 3 && NumberSyntax.digit(input.peek(), 8) >= 0; i++) {
      code = code * 8 + input.next() - '0';
    }
    return code <= 0xFF ? Chars.fromByte(code) : code;
  }

  private int readHex() {
    long code = 0;
    int digits = 0;
    for (; NumberSyntax.digit(input.peek(), 16) >= 0; digits++) {
      code = code * 16 + NumberSyntax.digit(input.next(), 16);
      if (code > LARGEST_HEX) {
        throw Errors.error("Hex character out of range: \\x" + Long.toHexString(code) + "...");
      }
    }
    return digits < 3 ? Chars.fromByte((int) code) : (int) code;
  }

  private int readUnicode(int digits) {
    long code = 0;
    for (int i = 0; i < digits; i++) {
      int character = input.next();
      if (character == CharSource.END) {
        throw Errors.error("Malformed Unicode escape: \\" + (digits == 4 ? "u" : "U"));
      }
      int digit = NumberSyntax.digit(character, 16);
      if (digit < 0) {
        String shown = Character.toString(Chars.toJava(character));
        throw Errors.error(
            "Non-hex character used for Unicode escape: " + shown + " (" + character + ")");
      }
      code = code * 16 + digit;
    }
    if (code > Character.MAX_CODE_POINT) {
      throw Errors.error("Non-Unicode character: 0x" + Long.toHexString(code));
    }
    return (int) code;
  }

  private int readNamed() {
    if (input.next() != '{') {
      throw input.invalid("Expected opening brace after \\N");
    }
    StringBuilder name = new StringBuilder();
    boolean afterBlank = false;
    for (int character = input.require(); character != '}'; character = input.require()) {
      boolean blank = Character.isWhitespace(character);
      if (!blank || !afterBlank) {
        name.appendCodePoint(blank ? ' ' : Chars.toJava(character));
      }
      afterBlank = blank;
      if (name.length() > LONGEST_NAME) {
        throw input.invalid("Character name too long");
      }
    }
    if (name.isEmpty()) {
      throw input.invalid("Empty character name");
    }
    int code = CharacterNames.codeOf(name.toString());
    if (code < 0) {
      throw input.invalid("\\N{" + name + "}");
    }
    return code;
  }
}
