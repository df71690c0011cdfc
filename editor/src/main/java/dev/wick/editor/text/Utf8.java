package dev.wick.editor.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The form in which text is stored: UTF-8, extended as in Emacs.
 *
 * <p>Surrogates take three bytes like their neighbours. Characters up to 0x1FFFFF take four bytes
 * and those up to 0x3FFF7F five. A raw byte takes two, the first being 0xC0 or 0xC1. So valid UTF-8
 * is stored as it is, and each character has exactly one byte that is not {@code 10xxxxxx}.
 */
public final class Utf8 {
  /** The largest character. */
  public static final int MAX_CHAR = 0x3FFFFF;

  /** Adding this to a byte from 0x80 to 0xFF gives the character that stands for the raw byte. */
  public static final int RAW_BYTE_BASE = 0x3FFF00;

  /** The most bytes that one character takes. */
  public static final int MAX_WIDTH = 5;

  private static final int FIRST_RAW_BYTE = RAW_BYTE_BASE + 0x80;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;
  private static final long NEWLINES = 0x0A0A0A0A0A0A0A0AL;

  /** Below this many bytes a plain loop beats setting up to read words. */
  private static final int WORDWISE_MINIMUM = 96;

  private Utf8() {}

  /** Whether the character stands for a byte that could not be decoded. */
  public static boolean isRawByte(int character) {
    return character >= FIRST_RAW_BYTE;
  }

  /** Whether a character starts with this byte. */
  public static boolean isLead(byte unit) {
    return unit >= (byte) 0xC0;
  }

  /** The number of bytes in the character that starts with this byte. */
  public static int widthOfLead(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  /** The number of bytes that the character takes. */
  public static int width(int character) {
    if (character < 0x80) {
      return 1;
    }
    if (character < 0x800 || isRawByte(character)) {
      return 2;
    }
    if (character < 0x10000) {
      return 3;
    }
    return character < 0x200000 ? 4 : 5;
  }

  /** Writes the character at {@code index} and returns the index after it. */
  public static int encode(int character, byte[] into, int index) {
    if (character < 0 || character > MAX_CHAR) {
      throw new IllegalArgumentException("Not a character: " + character);
    }
    if (character < 0x80) {
      into[index] = (byte) character;
      return index + 1;
    }
    int width = width(character);
    int bits = isRawByte(character) ? character - FIRST_RAW_BYTE : character;
    for (int i = width - 1; i > 0; i--) {
      into[index + i] = (byte) (0x80 | (bits & 0x3F));
      bits >>= 6;
    }
    into[index] = (byte) ((0xFF00 >> width) | bits);
    return index + width;
  }

  /** The character that starts at {@code index}. */
  public static int decode(byte[] bytes, int index) {
    byte lead = bytes[index];
    if (lead >= 0) {
      return lead;
    }
    int width = widthOfLead(lead);
    int bits = lead & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      bits = (bits << 6) | (bytes[index + i] & 0x3F);
    }
    return bits < 0x80 ? bits + FIRST_RAW_BYTE : bits;
  }

  /** The number of characters that start in the range. */
  static int countCharacters(byte[] bytes, int from, int to) {
    int count = 0;
    int index = from;
    if (to - from >= WORDWISE_MINIMUM) {
      ByteBuffer words = words(bytes);
      for (; index <= to - Long.BYTES; index += Long.BYTES) {
        count += leadsIn(words.getLong(index));
      }
    }
    for (; index < to; index++) {
      count += isLead(bytes[index]) ? 1 : 0;
    }
    return count;
  }

  /** The number of newlines in the range. */
  public static int countNewlines(byte[] bytes, int from, int to) {
    int count = 0;
    int index = from;
    if (to - from >= WORDWISE_MINIMUM) {
      ByteBuffer words = words(bytes);
      for (; index <= to - Long.BYTES; index += Long.BYTES) {
        count += newlinesIn(words.getLong(index));
      }
    }
    for (; index < to; index++) {
      count += bytes[index] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** The index {@code count} characters after {@code from}, in bytes that end at {@code end}. */
  static int skipForward(byte[] bytes, int from, int end, int count) {
    int index = from;
    int left = count;
    if (left >= WORDWISE_MINIMUM) {
      ByteBuffer words = words(bytes);
      for (; left >= Long.BYTES; index += Long.BYTES) {
        left -= leadsIn(words.getLong(index));
      }
      while (index < end && !isLead(bytes[index])) {
        index++;
      }
    }
    for (; left > 0; left--) {
      index += widthOfLead(bytes[index]);
    }
    return index;
  }

  /** The index {@code count} characters before {@code from}. */
  static int skipBackward(byte[] bytes, int from, int count) {
    int index = from;
    int left = count;
    if (left >= WORDWISE_MINIMUM) {
      ByteBuffer words = words(bytes);
      while (left > Long.BYTES) {
        index -= Long.BYTES;
        left -= leadsIn(words.getLong(index));
      }
    }
    while (left > 0) {
      left -= isLead(bytes[--index]) ? 1 : 0;
    }
    return index;
  }

  static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static int leadsIn(long word) {
    return Long.BYTES - Long.bitCount(word & ~(word << 1) & HIGH_BITS);
  }

  static int newlinesIn(long word) {
    long difference = word ^ NEWLINES;
    return Long.bitCount(~(((difference & LOW_BITS) + LOW_BITS) | difference) & HIGH_BITS);
  }
}
