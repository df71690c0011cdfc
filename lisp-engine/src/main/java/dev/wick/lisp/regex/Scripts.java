package dev.wick.lisp.regex;

import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.Objects;

/** Finds the word boundaries that lie between scripts. */
final class Scripts {
  private static final int LAST_LATIN = 0x36F;

  private Scripts() {}

  static boolean splitWord(int before, int after) {
    if (StandardCategories.has(before, '^') || StandardCategories.has(after, '^')) {
      return false;
    }
    UnicodeScript first = of(before);
    UnicodeScript second = of(after);
    if (isKana(second)) {
      return first != UnicodeScript.HAN && first != second && first != UnicodeScript.KATAKANA;
    }
    return first != second;
  }

  private static boolean isKana(UnicodeScript script) {
    return script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA;
  }

  /** A sign that several scripts share counts with the letters of its block. */
  private static UnicodeScript of(int character) {
    if (character <= LAST_LATIN) {
      return UnicodeScript.LATIN;
    }
    if (character > Character.MAX_CODE_POINT) {
      return UnicodeScript.UNKNOWN;
    }
    UnicodeBlock block = UnicodeBlock.of(character);
    for (int near = character; near > character - 16; near--) {
      UnicodeScript script = UnicodeScript.of(near);
      if (script != UnicodeScript.COMMON && Objects.equals(UnicodeBlock.of(near), block)) {
        return script;
      }
    }
    return UnicodeScript.COMMON;
  }
}
