package dev.wick.editor.coding;

import dev.wick.editor.text.ReadableText;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A character set and its byte-order mark, under Emacs's names. There is one instance of each. */
public final class Encoding {
  static final byte[] NO_MARK = {};
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final Codec UNICODE = new Utf8Codec();
  private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xFE, (byte) 0xFF};
  private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xFF, (byte) 0xFE};
  private static final Codec BIG_ENDIAN = new Utf16Codec(ByteOrder.BIG_ENDIAN);
  private static final Codec LITTLE_ENDIAN = new Utf16Codec(ByteOrder.LITTLE_ENDIAN);
  private static final Codec RAW = new SingleByteCodec.Raw();

  private static final Label OPEN = new Label('-', "undecided", null);
  private static final Label UTF_8_VARIANT = new Label('U', "utf-8", null);
  private static final Label MARKED_UTF_16 = new Label('U', "utf-16", "utf-16");

  /** Detected when reading, and UTF-8 when writing. */
  public static final Encoding UNDECIDED = new Encoding(UNICODE, NO_MARK, OPEN, "undecided");

  /** Like {@link #UNDECIDED}, but valid UTF-8 always wins and a NUL does not mean binary. */
  public static final Encoding PREFER_UTF_8 = new Encoding(UNICODE, NO_MARK, OPEN, "prefer-utf-8");

  public static final Encoding UTF_8 =
      new Encoding(
          UNICODE, NO_MARK, new Label('U', "utf-8", "utf-8"), "utf-8", "mule-utf-8", "cp65001");
  public static final Encoding UTF_8_WITH_SIGNATURE =
      new Encoding(UNICODE, UTF_8_MARK, UTF_8_VARIANT, "utf-8-with-signature");
  public static final Encoding LATIN_1 =
      new Encoding(
          new SingleByteCodec(0x100),
          NO_MARK,
          new Label('1', "charset", "iso-8859-1"),
          "iso-latin-1",
          "iso-8859-1",
          "latin-1");
  public static final Encoding RAW_TEXT =
      new Encoding(RAW, NO_MARK, new Label('t', "raw-text", null), "raw-text");

  /** Like {@link #RAW_TEXT}, but line ends are never converted. */
  public static final Encoding NO_CONVERSION =
      new Encoding(RAW, NO_MARK, new Label('=', "raw-text", null), "no-conversion", "binary");

  /** Big-endian, unless the mark of the text being read says otherwise. */
  static final Encoding UTF_16 = new Encoding(BIG_ENDIAN, BIG_ENDIAN_MARK, MARKED_UTF_16, "utf-16");

  static final Encoding UTF_16LE =
      new Encoding(LITTLE_ENDIAN, NO_MARK, new Label('U', "utf-16", "utf-16le"), "utf-16le");
  static final Encoding UTF_16BE =
      new Encoding(BIG_ENDIAN, NO_MARK, new Label('U', "utf-16", "utf-16be"), "utf-16be");

  /** UTF-8, with a mark if the text being read has one. */
  static final Encoding UTF_8_AUTO = new Encoding(UNICODE, NO_MARK, UTF_8_VARIANT, "utf-8-auto");

  private static final List<Encoding> COMMON =
      List.of(
          UNDECIDED,
          UTF_8,
          NO_CONVERSION,
          PREFER_UTF_8,
          UTF_8_WITH_SIGNATURE,
          UTF_8_AUTO,
          LATIN_1,
          RAW_TEXT,
          UTF_16LE,
          UTF_16BE,
          new Encoding(
              LITTLE_ENDIAN,
              LITTLE_ENDIAN_MARK,
              MARKED_UTF_16,
              "utf-16le-with-signature",
              "utf-16-le"),
          new Encoding(
              BIG_ENDIAN, BIG_ENDIAN_MARK, MARKED_UTF_16, "utf-16be-with-signature", "utf-16-be"),
          UTF_16,
          new Encoding(UNICODE, NO_MARK, UTF_8_VARIANT, "utf-8-emacs"),
          new Encoding(
              new SingleByteCodec(0x80),
              NO_MARK,
              new Label('-', "charset", "us-ascii"),
              "us-ascii",
              "iso-safe",
              "ascii"));

  /**
   * How an encoding is described to users.
   *
   * @param mnemonic the character that stands for it in the mode line
   * @param type the name of its family in Lisp
   * @param mimeName its name in mail and on the web, if it has one
   */
  public record Label(char mnemonic, String type, @Nullable String mimeName) {}

  final Codec codec;
  final byte[] mark;
  private final Label label;
  private final List<String> names;

  Encoding(Codec codec, byte[] mark, Label label, String... names) {
    this.codec = codec;
    this.mark = mark;
    this.label = label;
    this.names = List.of(names);
  }

  /** Returns every encoding. */
  public static List<Encoding> all() {
    List<Encoding> all = new ArrayList<>(COMMON);
    all.addAll(LegacyEncodings.ALL);
    return all;
  }

  static @Nullable Encoding named(String name) {
    Encoding common = namedIn(COMMON, name);
    return common != null ? common : namedIn(LegacyEncodings.ALL, name);
  }

  static Encoding required(String name) {
    return Objects.requireNonNull(named(name), name);
  }

  private static @Nullable Encoding namedIn(List<Encoding> encodings, String name) {
    for (Encoding encoding : encodings) {
      if (encoding.names.contains(name)) {
        return encoding;
      }
    }
    return null;
  }

  /** Returns the encoding whose byte-order mark starts {@code block}, if there is one. */
  static @Nullable Encoding markedIn(Block block) {
    for (Encoding encoding : COMMON) {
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

  /** Returns the proper name, then the aliases. */
  public List<String> names() {
    return names;
  }

  public Label label() {
    return label;
  }

  /** Tells whether this is a legacy encoding in which any bytes come back as they were. */
  boolean isCodePage() {
    return codec instanceof PlainCodec
        || (codec instanceof SingleByteCodec && !codec.isUniversal());
  }

  /** Returns the first offset from {@code from} on whose character this cannot hold, or -1. */
  public int firstUnencodable(ReadableText text, int from) {
    if (codec.isUniversal()) {
      return -1;
    }
    BitSet held = new BitSet();
    for (int offset = from; offset < text.length(); offset++) {
      int character = text.charAt(offset);
      if (!held.get(character)) {
        if (!codec.canEncode(character)) {
          return offset;
        }
        held.set(character);
      }
    }
    return -1;
  }
}
