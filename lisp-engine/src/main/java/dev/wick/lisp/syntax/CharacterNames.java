package dev.wick.lisp.syntax;

import java.util.Locale;

/** Finds characters by their Unicode names. */
final class CharacterNames {
  private static final int UNKNOWN = -1;
  private static final String IDEOGRAPH = "CJK IDEOGRAPH-";

  private CharacterNames() {}

  /** Returns the character called {@code name}, which may also be U+HEX, or -1 if there is none. */
  static int codeOf(String name) {
    if (name.startsWith("U+")) {
      return fromHex(name.substring(2));
    }
    if (name.toUpperCase(Locale.ROOT).startsWith(IDEOGRAPH)) {
      int code = fromHex(name.substring(IDEOGRAPH.length()));
      return code != UNKNOWN && Character.isIdeographic(code) ? code : UNKNOWN;
    }
    int code = lookUp(name);
    // Unicode's own spelling surprises people, so both are accepted.
    return code != UNKNOWN
        ? code
        : lookUp(name.toUpperCase(Locale.ROOT).replace("LAMBDA", "LAMDA"));
  }

  private static int lookUp(String name) {
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException unknownName) {
      return UNKNOWN;
    }
  }

  private static int fromHex(String digits) {
    return NumberSyntax.parseInteger(digits, 16) instanceof Long code
            && code >= 0
            && code <= Character.MAX_CODE_POINT
            && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE)
        ? code.intValue()
        : UNKNOWN;
  }
}
