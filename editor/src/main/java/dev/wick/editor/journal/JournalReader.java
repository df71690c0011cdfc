package dev.wick.editor.journal;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.text.Text;
import dev.wick.editor.text.TextBuilder;
import dev.wick.editor.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal up to its first torn record. Whatever the bytes, the only failure is an {@link
 * IOException}: for another format, or for a record that has a good checksum and makes no sense.
 */
final class JournalReader {
  private static final int HEADER_FIELDS = 4;

  private final InputStream in;
  private final CRC32 checksum = new CRC32();
  private final List<History.Edit> edits = new ArrayList<>();
  private @Nullable Text start = new Text();
  private int startLength;
  private long length;
  private int committed = -1;
  private @Nullable String digest;
  private List<String> covers = List.of();

  JournalReader(InputStream in) {
    this.in = in;
  }

  /** Returns the fields of the header, or none if it is torn. Call this first. */
  List<String> header() throws IOException {
    String magic = new String(in.readNBytes(Format.MAGIC.length()), StandardCharsets.ISO_8859_1);
    if (!Format.MAGIC.startsWith(magic)) {
      throw new IOException("Not a journal of version 1");
    }
    ByteBuffer record = next();
    if (record == null) {
      return List.of();
    }
    require(record.get(0) == Format.HEADER);
    List<String> fields = strings(record);
    require(fields.size() == HEADER_FIELDS && fields.get(0).indexOf('\0') < 0);
    return fields;
  }

  /** Returns all that follows the header, or null if not one step is whole. */
  @Nullable History history(Runnable checkQuit) throws IOException {
    for (ByteBuffer record = next(); record != null; record = next()) {
      checkQuit.run();
      switch (record.get(0)) {
        case Format.TEXT -> extendStart(text(record));
        case Format.LENGTH -> omitStart(number(record));
        case Format.DIGEST -> digest = HexFormat.of().formatHex(bytes(record));
        case Format.COVERS -> covers = strings(record);
        case Format.EDITS -> readEdits(record);
        case Format.COMMIT -> {
          readEdits(record);
          committed = edits.size();
        }
        default -> require(false);
      }
    }
    return committed < 0
        ? null
        : new History(start, startLength, digest, covers, edits.subList(0, committed));
  }

  /** Returns the next record with its kind at 0 and its position at the payload, or null. */
  private @Nullable ByteBuffer next() throws IOException {
    byte[] head = in.readNBytes(1 + Integer.BYTES);
    int size = head.length > Integer.BYTES ? ByteBuffer.wrap(head).getInt(1) : -1;
    if (size < 0 || size > Format.MAX_PAYLOAD) {
      return null;
    }
    int end = head.length + size;
    byte[] whole = Arrays.copyOf(head, end + Integer.BYTES);
    if (in.readNBytes(whole, head.length, size + Integer.BYTES) < size + Integer.BYTES) {
      return null;
    }
    checksum.update(whole, 0, end);
    ByteBuffer record = ByteBuffer.wrap(whole);
    return record.getInt(end) == (int) checksum.getValue()
        ? record.limit(end).position(head.length)
        : null;
  }

  private void extendStart(Text piece) throws IOException {
    Text text = start;
    if (text == null || !edits.isEmpty()) {
      throw malformed();
    }
    grow(piece.length());
    text.replace(startLength, startLength, piece);
    startLength = text.length();
  }

  private void omitStart(int characters) throws IOException {
    require(length == 0 && edits.isEmpty());
    grow(characters);
    start = null;
    startLength = characters;
  }

  private void readEdits(ByteBuffer record) throws IOException {
    while (record.hasRemaining()) {
      History.Edit edit = new History.Edit(number(record), number(record), text(record));
      require((long) edit.offset() + edit.removed() <= length);
      grow(edit.inserted().length() - edit.removed());
      edits.add(edit);
    }
  }

  private void grow(int characters) throws IOException {
    length += characters;
    require(length <= Text.MAX_LENGTH);
  }

  private static int number(ByteBuffer record) throws IOException {
    require(record.remaining() >= Integer.BYTES);
    int number = record.getInt();
    require(number >= 0);
    return number;
  }

  private static byte[] bytes(ByteBuffer record) throws IOException {
    int count = number(record);
    require(count <= record.remaining());
    byte[] bytes = new byte[count];
    record.get(bytes);
    return bytes;
  }

  private static List<String> strings(ByteBuffer record) throws IOException {
    List<String> strings = new ArrayList<>();
    while (record.hasRemaining()) {
      strings.add(NativeNames.fromBytes(bytes(record)));
    }
    return strings;
  }

  /** A text trusts its bytes, so each character must be spelled just as it would spell it. */
  private static Text text(ByteBuffer record) throws IOException {
    byte[] bytes = bytes(record);
    byte[] spelled = new byte[Utf8.MAX_WIDTH];
    for (int at = 0, width; at < bytes.length; at += width) {
      width = Utf8.widthOfLead(bytes[at]);
      require(Utf8.isLead(bytes[at]) && width > 0 && at + width <= bytes.length);
      int character = Utf8.decode(bytes, at);
      require(character >= 0 && character <= Utf8.MAX_CHAR);
      require(Arrays.equals(spelled, 0, Utf8.encode(character, spelled, 0), bytes, at, at + width));
    }
    return new TextBuilder().adopt(bytes, 0, bytes.length).build();
  }

  private static void require(boolean sensible) throws IOException {
    if (!sensible) {
      throw malformed();
    }
  }

  private static IOException malformed() {
    return new IOException("Malformed record");
  }
}
