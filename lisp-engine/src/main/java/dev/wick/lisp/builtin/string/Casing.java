package dev.wick.lisp.builtin.string;

import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways to change the case of text. */
public enum Casing {
  UPCASE,
  DOWNCASE,
  /** Title case at the start of each word, and lower case in the rest of it. */
  CAPITALIZE,
  /** Title case at the start of each word, with the rest left alone. */
  UPCASE_INITIALS;

  private static final int CAPITAL_SIGMA = 0x3A3;
  private static final int FINAL_SIGMA = 0x3C2;
  private static final int FIRST_SPECIAL = 0xDF;
  private static final int ASCII_LETTERS = 26;
  private static final int CASE_BIT = 'a' - 'A';

  /** Converts a character that stands by itself. */
  public int convert(int character) {
    return switch (this) {
      case UPCASE -> Letters.upcase(character);
      case DOWNCASE -> Letters.downcase(character);
      case CAPITALIZE, UPCASE_INITIALS -> Letters.titlecase(character);
    };
  }

  /**
   * Converts {@code text}, which may grow, as when ß becomes SS. Properties are kept if it does
   * not.
   */
  public LispString convert(LispString text, WordCharacters words) {
    LispString converted =
        !isByWord() && text.isAscii() ? convertAscii(text) : convertAny(text, words);
    if (text.hasProperties() && converted.length() == text.length()) {
      converted.setProperties(text.properties().slice(0, text.length()));
      converted.reversePropertyOrder();
    }
    return converted;
  }

  private boolean isByWord() {
    return this == CAPITALIZE || this == UPCASE_INITIALS;
  }

  private LispString convertAscii(LispString text) {
    int first = this == UPCASE ? 'a' : 'A';
    byte[] codes = new byte[text.length()];
    for (int i = 0; i < codes.length; i++) {
      int code = text.get(i);
      codes[i] = (byte) (code >= first && code < first + ASCII_LETTERS ? code ^ CASE_BIT : code);
    }
    return text.isMultibyte() ? LispString.latin1(codes) : LispString.unibyte(codes);
  }

  private LispString convertAny(LispString text, WordCharacters words) {
    LispStringBuilder result = new LispStringBuilder();
    for (int i = 0; i < text.length(); i++) {
      appendConverted(text, i, words, result);
    }
    return (text.isMultibyte() ? result.makeMultibyte() : result).build();
  }

  /**
   * Appends what the character at {@code index} of {@code text} becomes, which may be several
   * characters.
   */
  private void appendConverted(
      LispString text, int index, WordCharacters words, LispStringBuilder result) {
    int character = text.charAt(index);
    if (!isByWord() || !isWordAt(text, index - 1, words)) {
      appendAs(text, index, words, result);
    } else if (this == CAPITALIZE) {
      DOWNCASE.appendAs(text, index, words, result);
    } else {
      result.append(character);
    }
  }

  private void appendAs(
      LispString text, int index, WordCharacters words, LispStringBuilder result) {
    int character = text.charAt(index);
    if (this == DOWNCASE
        && character == CAPITAL_SIGMA
        && isWordAt(text, index - 1, words)
        && !isWordAt(text, index + 1, words)) {
      result.append(FINAL_SIGMA);
      return;
    }
    String expansion = expansion(character);
    if (expansion == null) {
      result.append(convert(character));
    } else {
      result.append(expansion);
    }
  }

  private static boolean isWordAt(LispString text, int index, WordCharacters words) {
    return index >= 0 && index < text.length() && words.contains(text.charAt(index));
  }

  /** Returns the several characters that {@code character} becomes, or null if it stays one. */
  @Nullable String expansion(int character) {
    if (character < FIRST_SPECIAL
        || character > Character.MAX_VALUE
        || !Character.isLetter(character)) {
      return null;
    }
    String letter = Character.toString(character);
    String full =
        this == DOWNCASE ? letter.toLowerCase(Locale.ROOT) : letter.toUpperCase(Locale.ROOT);
    if (full.length() == 1) {
      return null;
    }
    return this == UPCASE || this == DOWNCASE ? full : titleExpansion(character, full);
  }

  private static @Nullable String titleExpansion(int character, String upper) {
    if (Character.isTitleCase(Character.toTitleCase(character))) {
      return null;
    }
    // The iota that upper case spells out after a Greek vowel stays a subscript in title case.
    if (upper.endsWith("Ι")) {
      return upper.substring(0, upper.length() - 1) + Character.toString(0x345);
    }
    int afterInitial = Character.isUpperCase(upper.charAt(0)) ? 1 : 2;
    return upper.substring(0, afterInitial)
        + upper.substring(afterInitial).toLowerCase(Locale.ROOT);
  }
}
