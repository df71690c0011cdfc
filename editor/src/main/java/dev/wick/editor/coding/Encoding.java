package dev.wick.editor.coding;

import dev.wick.editor.text.ReadableText;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character set and its byte-order mark, under Emacs's names. There is one instance of each. */
public final class Encoding {
  private static final byte[] NO_MARK = {};
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final Codec UNICODE = new Utf8Codec();
  private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xFE, (byte) 0xFF};
  private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xFF, (byte) 0xFE};
  private static final Codec BIG_ENDIAN = new Utf16Codec(ByteOrder.BIG_ENDIAN);
  private static final Codec LITTLE_ENDIAN = new Utf16Codec(ByteOrder.LITTLE_ENDIAN);
  private static final Codec RAW = new SingleByteCodec.Raw();

  /** Detected when reading, and UTF-8 when writing. */
  public static final Encoding UNDECIDED = new Encoding(UNICODE, NO_MARK, '-', "undecided");

  /** Like {@link #UNDECIDED}, but a NUL does not make the file binary. */
  public static final Encoding PREFER_UTF_8 = new Encoding(UNICODE, NO_MARK, '-', "prefer-utf-8");

  public static final Encoding UTF_8 = new Encoding(UNICODE, NO_MARK, 'U', "utf-8", "mule-utf-8");
  public static final Encoding UTF_8_WITH_SIGNATURE =
      new Encoding(UNICODE, UTF_8_MARK, 'U', "utf-8-with-signature");
  public static final Encoding LATIN_1 =
      new Encoding(
          new SingleByteCodec(0x100), NO_MARK, '1', "iso-latin-1", "latin-1", "iso-8859-1");
  public static final Encoding RAW_TEXT = new Encoding(RAW, NO_MARK, 't', "raw-text");

  /** Like {@link #RAW_TEXT}, but line ends are never converted. */
  public static final Encoding NO_CONVERSION =
      new Encoding(RAW, NO_MARK, '=', "no-conversion", "binary");

  /** Big-endian, unless the mark of the text being read says otherwise. */
  static final Encoding UTF_16 = new Encoding(BIG_ENDIAN, BIG_ENDIAN_MARK, 'U', "utf-16");

  private static final List<Encoding> ALL =
      List.of(
          UNDECIDED,
          UTF_8,
          NO_CONVERSION,
          PREFER_UTF_8,
          UTF_8_WITH_SIGNATURE,
          LATIN_1,
          RAW_TEXT,
          new Encoding(new SingleByteCodec.Windows1252(), NO_MARK, '*', "windows-1252", "cp1252"),
          new Encoding(LITTLE_ENDIAN, NO_MARK, 'U', "utf-16le"),
          new Encoding(BIG_ENDIAN, NO_MARK, 'U', "utf-16be"),
          new Encoding(
              LITTLE_ENDIAN, LITTLE_ENDIAN_MARK, 'U', "utf-16le-with-signature", "utf-16-le"),
          new Encoding(BIG_ENDIAN, BIG_ENDIAN_MARK, 'U', "utf-16be-with-signature", "utf-16-be"),
          UTF_16,
          new Encoding(UNICODE, NO_MARK, 'U', "utf-8-emacs"),
          new Encoding(new SingleByteCodec(0x80), NO_MARK, '-', "us-ascii", "ascii"));

  final Codec codec;
  final byte[] mark;
  private final char mnemonic;
  private final List<String> names;

  private Encoding(Codec codec, byte[] mark, char mnemonic, String... names) {
    this.codec = codec;
    this.mark = mark;
    this.mnemonic = mnemonic;
    this.names = List.of(names);
  }

  /** Returns every encoding. */
  public static List<Encoding> all() {
    return ALL;
  }

  static @Nullable Encoding named(String name) {
    for (Encoding encoding : ALL) {
      if (encoding.names.contains(name)) {
        return encoding;
      }
    }
    return null;
  }

  /** Returns the encoding whose byte-order mark starts {@code block}, if there is one. */
  static @Nullable Encoding markedIn(Block block) {
    for (Encoding encoding : ALL) {
      if (encoding.mark.length > 0 && block.startsWith(encoding.mark)) {
        return encoding;
      }
    }
    return null;
  }

  boolean hasTwoByteUnits() {
    return codec instanceof Utf16Codec;
  }

  /** Returns the name that is not an alias. */
  public String name() {
    return names.get(0);
  }

  /** Returns the character that stands for this encoding in the mode line. */
  public char mnemonic() {
    return mnemonic;
  }

  /** Returns the first offset from {@code from} on whose character this cannot hold, or -1. */
  public int firstUnencodable(ReadableText text, int from) {
    if (codec.isUniversal()) {
      return -1;
    }
    for (int offset = from; offset < text.length(); offset++) {
      if (!codec.canEncode(text.charAt(offset))) {
        return offset;
      }
    }
    return -1;
  }
}
