package dev.wick.lisp.builtin.string;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Char;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.CharacterNames;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reports what Unicode says about a character, as far as the JDK knows it. */
final class UnicodeBuiltins {
  /** Indexed by the results of {@link Character#getType(int)}. */
  private static final String CATEGORIES =
      "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

  /** Indexed by the results of {@link Character#getDirectionality(int)}. */
  private static final String BIDI_CLASSES =
      "L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI";

  private static final int FRACTION_SLASH = 0x2044;

  private UnicodeBuiltins() {}

  @Builtin(
      name = "char--unicode-property",
      doc =
          """
          Return the value that Unicode gives PROPERTY for CHARACTER.
          Return nil if Unicode has no such property.""")
  static @Nullable Object unicodeProperty(Interpreter lisp, @Char int character, Symbol property) {
    return switch (property.name()) {
      case "name" -> CharacterNames.nameOf(character);
      case "general-category" -> lisp.intern(word(CATEGORIES, Character.getType(character)));
      case "bidi-class" ->
          lisp.intern(word(BIDI_CLASSES, Math.max(0, Character.getDirectionality(character))));
      case "mirrored" -> lisp.intern(Character.isMirrored(character) ? "Y" : "N");
      case "decimal-digit-value" -> Character.isDigit(character) ? numericValue(character) : null;
      case "digit-value" -> digitValue(character);
      case "numeric-value" -> numericValue(character);
      case "uppercase" -> ifChanged(character, Character.toUpperCase(character));
      case "lowercase" -> ifChanged(character, Character.toLowerCase(character));
      case "titlecase" ->
          Character.toUpperCase(character) == character
              ? ifChanged(character, Character.toTitleCase(character))
              : (Object) (long) Character.toTitleCase(character);
      case "special-uppercase" -> Casing.UPCASE.expansion(character);
      case "special-lowercase" -> Casing.DOWNCASE.expansion(character);
      case "special-titlecase" -> Casing.CAPITALIZE.expansion(character);
      case "decomposition" -> decomposition(lisp, character);
      case "old-name",
          "iso-10646-comment",
          "canonical-combining-class",
          "mirroring",
          "paired-bracket",
          "bracket-type" ->
          throw Errors.error("Wick has no data for the character property " + property.name());
      default -> null;
    };
  }

  private static String word(String words, int index) {
    return words.split(" ", -1)[index];
  }

  private static @Nullable Object ifChanged(int character, int mapped) {
    return mapped == character ? null : (Object) (long) mapped;
  }

  private static @Nullable Object digitValue(int character) {
    if (Character.isDigit(character)) {
      return numericValue(character);
    }
    if (Character.getType(character) != Character.OTHER_NUMBER) {
      return null;
    }
    boolean isDecoratedDigit =
        Character.getName(character).contains(" DIGIT ")
            || normalized(character, Normalizer.Form.NFKD).length == 1;
    return isDecoratedDigit
            && numericValue(character) instanceof Long value
            && value <= 9
            && !Character.getName(character).contains(" NUMBER ")
        ? value
        : null;
  }

  @SuppressWarnings("CharacterGetNumericValue") // Roman and other numerals are wanted here.
  private static @Nullable Object numericValue(int character) {
    int value = Character.getNumericValue(character);
    // Java counts the Latin letters as the digits of base 36.
    if (value == -1 || Character.getType(character) <= Character.LOWERCASE_LETTER) {
      return null;
    }
    if (value >= 0) {
      return (long) value;
    }
    String spelled = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD);
    int slash = spelled.indexOf(FRACTION_SLASH);
    return slash < 0
        ? null
        : Double.parseDouble(spelled.substring(0, slash))
            / Double.parseDouble(spelled.substring(slash + 1));
  }

  /** Undoes one step of composition, where the JDK's normal forms undo them all. */
  private static Object decomposition(Interpreter lisp, int character) {
    if (!Character.isValidCodePoint(character) || CharacterNames.isHangulSyllable(character)) {
      return Lists.of((long) character);
    }
    int[] parts = normalized(character, Normalizer.Form.NFD);
    if (parts[0] != character) {
      int last = parts.length - 1;
      String base = Normalizer.normalize(new String(parts, 0, last), Normalizer.Form.NFC);
      return codes((base + Character.toString(parts[last])).codePoints().toArray());
    }
    int[] lookalike = normalized(character, Normalizer.Form.NFKC);
    return lookalike[0] == character
        ? codes(lookalike)
        : new Cons(lisp.intern("compat"), codes(lookalike));
  }

  private static int[] normalized(int character, Normalizer.Form form) {
    return Normalizer.normalize(Character.toString(character), form).codePoints().toArray();
  }

  private static Object codes(int[] characters) {
    return Lists.of(Arrays.stream(characters).asLongStream().boxed().toArray());
  }

  @Builtin(
      name = "char-from-name",
      doc =
          """
          Return the character whose Unicode name is NAME, or nil if there is none.
          NAME must be in capitals unless IGNORE-CASE is non-nil.""")
  static @Nullable Object charFromName(String name, @Opt boolean ignoreCase) {
    String capitals = name.toUpperCase(Locale.ROOT);
    boolean isName = (ignoreCase || capitals.equals(name)) && !capitals.startsWith("U+");
    int character = isName ? CharacterNames.codeOf(capitals) : -1;
    return character < 0 ? null : (Object) (long) character;
  }
}
