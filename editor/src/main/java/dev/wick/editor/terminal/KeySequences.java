package dev.wick.editor.terminal;

import static dev.wick.editor.input.InputEvent.NO_MODIFIERS;
import static dev.wick.lisp.value.Chars.CONTROL;
import static dev.wick.lisp.value.Chars.HYPER;
import static dev.wick.lisp.value.Chars.META;
import static dev.wick.lisp.value.Chars.SHIFT;
import static dev.wick.lisp.value.Chars.SUPER;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputEvent.CharacterKey;
import dev.wick.editor.input.InputEvent.FunctionKey;
import dev.wick.editor.input.InputEvent.MouseAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the escape sequences of common terminals mean. An unknown one means no event at all. */
final class KeySequences {
  private static final int DEL = 0x7F;
  private static final int MODIFY_OTHER_KEYS = 27;
  private static final int LARGEST_PARAMETER = Character.MAX_CODE_POINT;

  /** The modifiers in the order of their bits in a sequence's parameter. */
  private static final int[] KEY_MODIFIERS = {SHIFT, META, CONTROL, SUPER, HYPER, META};

  /** The numbers that stand for f1, f2 and so on. */
  private static final List<Integer> F_KEYS =
      List.of(11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34);

  private KeySequences() {}

  /** Decodes ESC [, then {@code parameters}, then {@code last}. */
  static List<InputEvent> control(String parameters, int last) {
    if (parameters.startsWith("<") && (last == 'M' || last == 'm')) {
      return mouse(numbers(parameters.substring(1)), last);
    }
    int[] numbers = numbers(parameters);
    if (numbers.length == 0) {
      return List.of();
    }
    int modifiers = numbers.length > 1 ? modifiers(numbers[1]) : NO_MODIFIERS;
    return switch (last) {
      case 'u' -> character(numbers[0], modifiers);
      case '~' ->
          numbers[0] == MODIFY_OTHER_KEYS && numbers.length == 3
              ? character(numbers[2], modifiers)
              : key(numberedKey(numbers[0]), modifiers);
      case '$' -> key(numberedKey(numbers[0]), SHIFT);
      case '^' -> key(numberedKey(numbers[0]), CONTROL);
      case '@' -> key(numberedKey(numbers[0]), CONTROL | SHIFT);
      case 'a', 'b', 'c', 'd' -> key(parameters.isEmpty() ? rxvtArrow(last) : null, SHIFT);
      default -> key(numbers[0] <= 1 ? letteredKey(last) : null, modifiers);
    };
  }

  /** Decodes ESC O, then {@code parameters}, then {@code last}. */
  static List<InputEvent> singleShift(String parameters, int last) {
    int[] numbers = numbers(parameters);
    if (numbers.length == 0) {
      return List.of();
    }
    if (last >= 'a' && last <= 'd') {
      return key(rxvtArrow(last), CONTROL);
    }
    if (last == 'M' || (last >= 'j' && last <= 'y')) {
      // The keypad sends its characters moved up by 64.
      return List.of(new CharacterKey(last - 64));
    }
    return key(letteredKey(last), modifiers(numbers[numbers.length - 1]));
  }

  /** Decodes ESC [ [, then {@code last}. */
  static List<InputEvent> linuxConsole(int last) {
    return key(last >= 'A' && last <= 'E' ? "f" + (last - 'A' + 1) : null, NO_MODIFIERS);
  }

  /** Decodes a report of button code, column and row, which ends in {@code m} for a release. */
  static List<InputEvent> mouse(int[] report, int last) {
    if (report.length != 3 || report[0] < 0 || report[1] < 1 || report[2] < 1) {
      return List.of();
    }
    int code = report[0];
    int low = code & 3;
    int button = (code & 128) != 0 ? 8 + low : (code & 64) != 0 ? 4 + low : (low + 1) % 4;
    MouseAction action =
        (code & 32) != 0
            ? MouseAction.MOVE
            : last == 'm' || button == 0 ? MouseAction.RELEASE : MouseAction.PRESS;
    int modifiers = modifiers(((code >> 2) & 7) + 1);
    return List.of(new InputEvent.Mouse(action, button, report[1] - 1, report[2] - 1, modifiers));
  }

  private static List<InputEvent> character(int code, int modifiers) {
    if (code == 0 || Character.getType(code) == Character.SURROGATE || isKittyFunctionKey(code)) {
      return List.of();
    }
    if (code == '\t' && (modifiers & SHIFT) != 0) {
      return key("backtab", modifiers & ~SHIFT);
    }
    String name = asciiKey(code);
    if (name != null && (modifiers & ~META) != NO_MODIFIERS) {
      return key(name, modifiers);
    }
    InputEvent key = foldModifiers(code, modifiers & ~META);
    return (modifiers & META) != 0 ? List.of(new CharacterKey(KeyDecoder.ESC), key) : List.of(key);
  }

  private static boolean isKittyFunctionKey(int code) {
    return code >= 0xE000 && code <= 0xF8FF;
  }

  /** Gives a key the form that it has on a terminal that reports no modifiers, where it has one. */
  private static CharacterKey foldModifiers(int code, int modifiers) {
    if ((modifiers & CONTROL) != 0 && code < DEL && Character.isLetter(code)) {
      return new CharacterKey(code & 0x1F, modifiers & ~CONTROL);
    }
    int shifted = (modifiers & SHIFT) != 0 ? Character.toUpperCase(code) : code;
    if ((modifiers & CONTROL) != 0 && (code == ' ' || (code >= '@' && code <= '_'))) {
      return new CharacterKey(code & 0x1F, modifiers & ~(CONTROL | SHIFT));
    }
    return new CharacterKey(shifted, modifiers & ~SHIFT);
  }

  private static List<InputEvent> key(@Nullable String name, int modifiers) {
    return name == null ? List.of() : List.of(new FunctionKey(name, modifiers));
  }

  private static @Nullable String asciiKey(int code) {
    return switch (code) {
      case '\t' -> "tab";
      case '\r' -> "return";
      case KeyDecoder.ESC -> "escape";
      case DEL -> "backspace";
      default -> null;
    };
  }

  private static @Nullable String rxvtArrow(int letter) {
    return letteredKey(Character.toUpperCase(letter));
  }

  private static @Nullable String letteredKey(int letter) {
    return switch (letter) {
      case 'A' -> "up";
      case 'B' -> "down";
      case 'C' -> "right";
      case 'D' -> "left";
      case 'E' -> "begin";
      case 'F' -> "end";
      case 'H' -> "home";
      case 'P', 'Q', 'R', 'S' -> "f" + (letter - 'P' + 1);
      case 'Z' -> "backtab";
      default -> null;
    };
  }

  private static @Nullable String numberedKey(int number) {
    return switch (number) {
      case 1, 7 -> "home";
      case 2 -> "insertchar";
      case 3 -> "deletechar";
      case 4, 8 -> "end";
      case 5 -> "prior";
      case 6 -> "next";
      default -> F_KEYS.contains(number) ? "f" + (F_KEYS.indexOf(number) + 1) : null;
    };
  }

  private static int modifiers(int parameter) {
    int bits = Math.max(parameter - 1, 0);
    int modifiers = NO_MODIFIERS;
    for (int bit = 0; bit < KEY_MODIFIERS.length; bit++) {
      if ((bits & (1 << bit)) != 0) {
        modifiers |= KEY_MODIFIERS[bit];
      }
    }
    return modifiers;
  }

  /** Returns the numbers between semicolons, without what follows a colon; none if malformed. */
  private static int[] numbers(String parameters) {
    String[] fields = parameters.split(";", -1);
    int[] numbers = new int[fields.length];
    for (int index = 0; index < fields.length; index++) {
      String field = fields[index];
      for (int at = 0; at < field.length() && field.charAt(at) != ':'; at++) {
        int digit = Character.digit(field.charAt(at), 10);
        numbers[index] = numbers[index] * 10 + digit;
        if (digit < 0 || numbers[index] > LARGEST_PARAMETER) {
          return new int[0];
        }
      }
    }
    return numbers;
  }
}
