package dev.wick.lisp.syntax;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds characters by their Unicode names, and names by their characters. */
public final class CharacterNames {
  private static final int UNKNOWN = -1;
  private static final String IDEOGRAPH = "CJK IDEOGRAPH-";
  private static final String SYLLABLE = "HANGUL SYLLABLE ";
  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int LAST_SYLLABLE = 0xD7A3;
  private static final List<String> INITIALS =
      spellings("G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H");
  private static final List<String> VOWELS =
      spellings("A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I");
  private static final List<String> FINALS =
      spellings(",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H");

  private CharacterNames() {}

  private static List<String> spellings(String commaSeparated) {
    return List.of(commaSeparated.split(",", -1));
  }

  /** Returns the name of {@code character}, or null if Unicode gives it none. */
  public static @Nullable String nameOf(int character) {
    int type = Character.getType(character);
    if (type == Character.UNASSIGNED
        || type == Character.CONTROL
        || type == Character.PRIVATE_USE
        || type == Character.SURROGATE) {
      return null;
    }
    if (isHangulSyllable(character)) {
      return syllableName(character);
    }
    String name = Character.getName(character);
    String hex = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    return name.startsWith("CJK UNIFIED IDEOGRAPHS") ? IDEOGRAPH + hex : name;
  }

  public static boolean isHangulSyllable(int character) {
    return character >= FIRST_SYLLABLE && character <= LAST_SYLLABLE;
  }

  private static String syllableName(int syllable) {
    int index = syllable - FIRST_SYLLABLE;
    int open = index / FINALS.size();
    return SYLLABLE
        + INITIALS.get(open / VOWELS.size())
        + VOWELS.get(open % VOWELS.size())
        + FINALS.get(index % FINALS.size());
  }

  private static int syllableNamed(String name) {
    for (int syllable = FIRST_SYLLABLE; syllable <= LAST_SYLLABLE; syllable++) {
      if (syllableName(syllable).equalsIgnoreCase(name)) {
        return syllable;
      }
    }
    return UNKNOWN;
  }

  /** Returns the character called {@code name}, which may also be U+HEX, or -1 if there is none. */
  public static int codeOf(String name) {
    if (name.startsWith("U+")) {
      return fromHex(name.substring(2));
    }
    if (name.toUpperCase(Locale.ROOT).startsWith(IDEOGRAPH)) {
      int code = fromHex(name.substring(IDEOGRAPH.length()));
      return code != UNKNOWN && Character.isIdeographic(code) ? code : UNKNOWN;
    }
    if (name.toUpperCase(Locale.ROOT).startsWith(SYLLABLE)) {
      return syllableNamed(name);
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
