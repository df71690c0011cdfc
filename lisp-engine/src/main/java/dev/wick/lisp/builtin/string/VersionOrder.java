package dev.wick.lisp.builtin.string;

import java.util.Arrays;
import java.util.List;

/** Orders file names so that the numbers in them count by value. */
final class VersionOrder {
  private static final List<String> SPECIAL_NAMES = List.of("", ".", "..");

  private final String text;
  private int at;

  private VersionOrder(String text) {
    this.text = text;
  }

  static int compare(String first, String second) {
    int byKind = kind(first) - kind(second);
    if (byKind != 0) {
      return byKind;
    }
    int start = first.startsWith(".") ? 1 : 0;
    String left = first.substring(start);
    String right = second.substring(start);
    int order =
        stem(left).equals(stem(right))
            ? compareRuns(left, right)
            : compareRuns(stem(left), stem(right));
    return order != 0
        ? order
        : Arrays.compare(first.codePoints().toArray(), second.codePoints().toArray());
  }

  /** The special names come first, then hidden files, then all others. */
  private static int kind(String name) {
    int special = SPECIAL_NAMES.indexOf(name);
    return special >= 0 ? special : SPECIAL_NAMES.size() + (name.startsWith(".") ? 0 : 1);
  }

  /** Returns {@code name} without its extensions, such as ".tar.gz". */
  private static String stem(String name) {
    int end = name.length();
    boolean afterDot = false;
    for (int i = 0; i < name.length(); i++) {
      char character = name.charAt(i);
      boolean startsExtension = character == '.' && !afterDot;
      if (startsExtension) {
        end = Math.min(end, i);
      } else if (!isLetter(character) && character != '~' && (afterDot || !isDigit(character))) {
        end = name.length();
      }
      afterDot = startsExtension;
    }
    return name.substring(0, end);
  }

  private static int compareRuns(String first, String second) {
    VersionOrder left = new VersionOrder(first);
    VersionOrder right = new VersionOrder(second);
    int order = 0;
    while (order == 0 && (left.at < first.length() || right.at < second.length())) {
      order = left.weight() - right.weight();
      if (left.weight() != 0) {
        left.at++;
        right.at++;
      } else if (order == 0) {
        order = compareNumbers(left.takeNumber(), right.takeNumber());
      }
    }
    return order;
  }

  private static int compareNumbers(String first, String second) {
    return first.length() == second.length()
        ? first.compareTo(second)
        : first.length() - second.length();
  }

  /** Ranks the next character: a tilde, then a digit or the end, then letters, then the rest. */
  private int weight() {
    if (at == text.length() || isDigit(text.charAt(at))) {
      return 0;
    }
    int character = text.codePointAt(at);
    if (character == '~') {
      return -1;
    }
    return isLetter(character) ? character : character + 0x100;
  }

  /** Passes the digits that come next, and returns them without leading zeros. */
  private String takeNumber() {
    while (at < text.length() && text.charAt(at) == '0') {
      at++;
    }
    int start = at;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isLetter(int character) {
    return character < 0x80 && Character.isLetter(character);
  }
}
