package dev.wick.lisp.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Joins characters and strings, with their properties, as {@code concat} does: the result is
 * unibyte unless a multibyte string or a character other than ASCII or a raw byte went into it.
 */
public final class LispStringBuilder {
  private int[] characters = new int[24];
  private int length;
  private boolean multibyte;
  private @Nullable PropertyRuns properties;

  public int length() {
    return length;
  }

  public int charAt(int index) {
    return characters[index];
  }

  /** Makes the result multibyte whatever it holds. */
  public LispStringBuilder makeMultibyte() {
    multibyte = true;
    return this;
  }

  public LispStringBuilder append(int character) {
    reserve(1);
    characters[length++] = character;
    multibyte |= character >= 0x80 && !Chars.isRawByte(character);
    return this;
  }

  public LispStringBuilder append(String text) {
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      append(Chars.fromJava(codePoint));
      i += Character.charCount(codePoint);
    }
    return this;
  }

  public LispStringBuilder append(LispString string) {
    return append(string, 0, string.length());
  }

  public LispStringBuilder append(LispString string, int from, int to) {
    reserve(to - from);
    if (string.hasProperties()) {
      properties().paste(length, string.properties(), from, to);
    }
    for (int i = from; i < to; i++) {
      characters[length++] = string.charAt(i);
    }
    multibyte |= string.isMultibyte();
    return this;
  }

  /** Returns the properties that the result will have, to read or to change. */
  public PropertyRuns properties() {
    if (properties == null) {
      properties = new PropertyRuns();
    }
    return properties;
  }

  private void reserve(int more) {
    if (more > characters.length - length) {
      int needed = Limits.sequenceLength((long) length + more);
      characters = Arrays.copyOf(characters, Math.max(needed, length + length / 2));
    }
  }

  public LispString build() {
    LispString string = multibyte ? LispString.multibyte(characters, length) : buildUnibyte();
    if (properties != null) {
      string.setProperties(properties.slice(0, length));
    }
    return string;
  }

  private LispString buildUnibyte() {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) characters[i];
    }
    return LispString.unibyte(bytes);
  }
}
