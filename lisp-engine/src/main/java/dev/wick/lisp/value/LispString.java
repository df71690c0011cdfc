package dev.wick.lisp.value;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mutable string of fixed length, with text properties and constant-time indexing.
 *
 * <p>A unibyte string holds bytes, and a multibyte one holds characters. Either is stored a byte
 * apiece until it holds a code above 255.
 */
public final class LispString {
  private static final byte[] NO_BYTES = {};

  private byte[] narrow;
  private int @Nullable [] wide;
  private boolean multibyte;
  private @Nullable PropertyRuns properties;

  private LispString(byte[] narrow, int @Nullable [] wide, boolean multibyte) {
    this.narrow = narrow;
    this.wide = wide;
    this.multibyte = multibyte;
  }

  /** Converts Java text. The result is unibyte if the text is all ASCII. */
  public static LispString of(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return new LispStringBuilder().append(text).makeMultibyte().build();
      }
    }
    return unibyte(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Makes a unibyte string that takes over {@code bytes}. */
  public static LispString unibyte(byte[] bytes) {
    return new LispString(bytes, null, false);
  }

  /** Makes a multibyte string that takes over {@code codes}, one character to each byte. */
  public static LispString latin1(byte[] codes) {
    return new LispString(codes, null, true);
  }

  /** Makes a multibyte string from a copy of the first {@code length} of {@code characters}. */
  public static LispString multibyte(int[] characters, int length) {
    byte[] codes = new byte[length];
    for (int i = 0; i < length; i++) {
      if (characters[i] > 0xFF) {
        return new LispString(NO_BYTES, Arrays.copyOf(characters, length), true);
      }
      codes[i] = (byte) characters[i];
    }
    return latin1(codes);
  }

  /**
   * Joins {@code parts} by copying their storage, or returns null unless each is nil or a string
   * that has no properties and whose codes fit a byte and mean the same in the result.
   */
  public static @Nullable LispString joinIfSimple(Object[] parts) {
    long length = 0;
    boolean multibyte = false;
    for (Object part : parts) {
      if (part instanceof LispString string && string.wide == null && !string.hasProperties()) {
        length += string.narrow.length;
        multibyte |= string.multibyte;
      } else if (part != Symbol.NIL) {
        return null;
      }
    }
    byte[] joined = new byte[Limits.sequenceLength(length)];
    int filled = 0;
    for (Object part : parts) {
      if (part instanceof LispString string) {
        if (multibyte && !string.multibyte && !string.isAscii()) {
          return null;
        }
        System.arraycopy(string.narrow, 0, joined, filled, string.narrow.length);
        filled += string.narrow.length;
      }
    }
    return new LispString(joined, null, multibyte);
  }

  public static LispString fromLisp(Object value) {
    if (value instanceof LispString string) {
      return string;
    }
    throw Errors.wrongType("stringp", value);
  }

  public int length() {
    return wide == null ? narrow.length : wide.length;
  }

  /** Returns what {@code string-bytes} does. */
  public long byteLength() {
    if (!multibyte) {
      return length();
    }
    long bytes = 0;
    for (int i = 0; i < length(); i++) {
      bytes += Chars.byteLength(get(i));
    }
    return bytes;
  }

  /** Erases the text from memory, leaving a unibyte string of as many zeros as it had bytes. */
  public void wipe() {
    int bytes = Limits.sequenceLength(byteLength());
    for (int i = 0; i < length(); i++) {
      set(i, 0);
    }
    narrow = new byte[bytes];
    wide = null;
    multibyte = false;
    properties = null;
  }

  public boolean isMultibyte() {
    return multibyte;
  }

  /** Returns what {@code aref} does: a byte of a unibyte string, else a character. */
  public int get(int index) {
    return wide == null ? narrow[index] & 0xFF : wide[index];
  }

  /** Returns the character at {@code index}. A unibyte string's high bytes come as raw bytes. */
  public int charAt(int index) {
    int code = get(index);
    return multibyte ? code : Chars.fromByte(code);
  }

  /** Stores {@code code}. A unibyte string turns multibyte if the code does not fit a byte. */
  public void set(int index, int code) {
    if (wide == null && code > 0xFF) {
      wide = characters();
      narrow = NO_BYTES;
      multibyte = true;
    }
    if (wide == null) {
      narrow[index] = (byte) code;
    } else {
      wide[index] = code;
    }
  }

  /** Returns a copy of the characters, as {@link #charAt} gives them. */
  public int[] characters() {
    int[] characters = new int[length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = charAt(i);
    }
    return characters;
  }

  public boolean isAscii() {
    for (int i = length() - 1; i >= 0; i--) {
      if (get(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the text as UTF-8 if it is stored a byte apiece and has no raw bytes, else null. It is
   * as long as the string only if all is ASCII.
   */
  public byte @Nullable [] narrowAsUtf8() {
    int beyondAscii = 0;
    for (byte code : narrow) {
      beyondAscii += code >>> 31;
    }
    if (wide != null || (beyondAscii > 0 && !multibyte)) {
      return null;
    }
    byte[] utf8 = Arrays.copyOf(narrow, Limits.sequenceLength((long) narrow.length + beyondAscii));
    // Working backward leaves the ASCII at the start where it is.
    for (int from = narrow.length - 1, to = utf8.length - 1; from < to; from--) {
      byte code = narrow[from];
      utf8[to--] = code >= 0 ? code : (byte) (code & 0xBF);
      if (code < 0) {
        utf8[to--] = (byte) (0xC0 | ((code & 0xFF) >> 6));
      }
    }
    return utf8;
  }

  /** Returns a copy of the part from {@code from} to {@code to}, with its properties. */
  public LispString substring(int from, int to) {
    LispString part = plainSubstring(from, to);
    if (properties != null) {
      part.properties = properties.slice(from, to);
    }
    return part;
  }

  /**
   * Reverses each property list of this fresh copy, and returns it. Emacs does that when it copies
   * from one string to another, and the order shows in Lisp.
   */
  public LispString reversePropertyOrder() {
    if (properties != null) {
      properties.reverseEach();
    }
    return this;
  }

  /** Returns a copy of the part from {@code from} to {@code to}, without properties. */
  public LispString plainSubstring(int from, int to) {
    return wide == null
        ? new LispString(Arrays.copyOfRange(narrow, from, to), null, multibyte)
        : new LispString(NO_BYTES, Arrays.copyOfRange(wide, from, to), true);
  }

  public boolean hasProperties() {
    return properties != null && !properties.isEmpty();
  }

  /** Returns the text properties, to read or to change. */
  public PropertyRuns properties() {
    if (properties == null) {
      properties = new PropertyRuns();
    }
    return properties;
  }

  public void setProperties(PropertyRuns properties) {
    this.properties = properties;
  }

  /** Compares as {@code string=} does: bytes above 127 differ from any multibyte text. */
  public boolean sameText(LispString other) {
    if (length() != other.length()) {
      return false;
    }
    if (wide == null && other.wide == null) {
      return Arrays.equals(narrow, other.narrow) && (multibyte == other.multibyte || isAscii());
    }
    for (int i = 0; i < length(); i++) {
      if (get(i) != other.get(i)) {
        return false;
      }
    }
    return multibyte == other.multibyte || isAscii();
  }

  /** Returns a hash that agrees with {@link #sameText}. */
  public int textHash() {
    int hash = 0;
    for (int i = 0, length = length(); i < length; i++) {
      hash = 31 * hash + get(i);
    }
    return hash;
  }

  /** Returns the text for Java. See {@link Chars} for how raw bytes come through. */
  @Override
  public String toString() {
    if (wide == null && (multibyte || isAscii())) {
      return new String(narrow, StandardCharsets.ISO_8859_1);
    }
    StringBuilder text = new StringBuilder(length());
    for (int i = 0; i < length(); i++) {
      text.appendCodePoint(Chars.toJava(charAt(i)));
    }
    return text.toString();
  }
}
