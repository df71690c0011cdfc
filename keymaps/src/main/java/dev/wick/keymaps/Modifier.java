package dev.wick.keymaps;

import dev.wick.lisp.value.Chars;
import org.jspecify.annotations.Nullable;

/** A modifier of an event. The order is that of the prefixes in an event's name. */
enum Modifier {
  ALT("alt", "A-", Chars.ALT),
  CONTROL("control", "C-", Chars.CONTROL),
  HYPER("hyper", "H-", Chars.HYPER),
  META("meta", "M-", Chars.META),
  SHIFT("shift", "S-", Chars.SHIFT),
  SUPER("super", "s-", Chars.SUPER),
  DOUBLE("double", "double-", 1),
  TRIPLE("triple", "triple-", 2),
  UP("up", "up-", 4),
  DOWN("down", "down-", 8),
  DRAG("drag", "drag-", 16);

  final String word;
  final String prefix;
  final int bit;

  Modifier(String word, String prefix, int bit) {
    this.word = word;
    this.prefix = prefix;
    this.bit = bit;
  }

  /** Returns the modifier that an event list such as {@code (control ?a)} means by this word. */
  static @Nullable Modifier named(String word) {
    for (Modifier modifier : values()) {
      if (modifier.word.equals(word) || modifier.prefix.equals(word + "-")) {
        return modifier;
      }
    }
    return word.equals("ctrl") ? CONTROL : null;
  }

  static String prefixes(int bits) {
    StringBuilder text = new StringBuilder();
    for (Modifier modifier : values()) {
      if ((bits & modifier.bit) != 0) {
        text.append(modifier.prefix);
      }
    }
    return text.toString();
  }
}
