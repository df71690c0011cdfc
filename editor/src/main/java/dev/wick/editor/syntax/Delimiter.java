package dev.wick.editor.syntax;

import dev.wick.lisp.regex.SyntaxClass;
import org.jspecify.annotations.Nullable;

/**
 * One end of a comment. The style is 0 to 3, with a bit each for the flags b and c, or {@link
 * #FENCE_STYLE}. The length is in characters.
 */
record Delimiter(int style, boolean nests, int length) {
  static final int FENCE_STYLE = -1;
  static final Delimiter FENCE = new Delimiter(FENCE_STYLE, false, 1);

  /** The opener that two characters make together, if any. */
  static @Nullable Delimiter opener(int first, int second) {
    return Codes.has(first, Codes.STARTS_OPENER) && Codes.has(second, Codes.ENDS_OPENER)
        ? of(second, first, 2)
        : null;
  }

  /** The closer that two characters make together, if any. */
  static @Nullable Delimiter closer(int first, int second) {
    return Codes.has(first, Codes.STARTS_CLOSER) && Codes.has(second, Codes.ENDS_CLOSER)
        ? of(first, second, 2)
        : null;
  }

  /** The delimiter that one character makes, if it is a fence or has the class {@code end}. */
  static @Nullable Delimiter single(int code, SyntaxClass end) {
    if (Codes.is(code, SyntaxClass.COMMENT_FENCE)) {
      return FENCE;
    }
    return Codes.is(code, end) ? of(code, Codes.NONE, 1) : null;
  }

  /** The flag b counts only on the character that touches the comment's text. */
  private static Delimiter of(int inner, int outer, int length) {
    int style =
        (Codes.has(inner, Codes.STYLE_B) ? 1 : 0)
            | (Codes.has(inner | outer, Codes.STYLE_C) ? 2 : 0);
    return new Delimiter(style, Codes.has(inner | outer, Codes.NESTS), length);
  }

  boolean pairsWith(@Nullable Delimiter other) {
    return other != null && style == other.style && nests == other.nests;
  }

  boolean isFence() {
    return style == FENCE_STYLE;
  }
}
