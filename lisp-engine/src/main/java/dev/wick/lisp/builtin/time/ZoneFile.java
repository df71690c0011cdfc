package dev.wick.lisp.builtin.time;

import dev.wick.lisp.value.LispError;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A zone from a file in the TZif format of RFC 8536, version 2 or later. */
final class ZoneFile implements Zone {
  private static final int MAGIC = 0x545A6966;
  private static final int COUNTS_START = 20;
  private static final int HEADER_SIZE = 44;
  private static final int OFFSET_SIZE = 6;
  private static final long LARGEST_FILE = 1 << 20;

  private final long[] changes;
  private final Offset[] offsets;
  private final Offset initial;

  /** The rule for the time after the last change, if there is one. */
  private final @Nullable Zone future;

  /** How many entries each table of a data block has. */
  private record Counts(int utc, int standard, int leaps, int changes, int types, int letters) {
    static Counts at(ByteBuffer data, int header) {
      data.position(header + COUNTS_START);
      return new Counts(
          data.getInt(), data.getInt(), data.getInt(), data.getInt(), data.getInt(), data.getInt());
    }

    int blockSize(int timeSize) {
      return changes * (timeSize + 1)
          + types * OFFSET_SIZE
          + letters
          + leaps * (timeSize + Integer.BYTES)
          + standard
          + utc;
    }
  }

  private ZoneFile(byte[] bytes) {
    ByteBuffer data = ByteBuffer.wrap(bytes);
    Counts counts = Counts.at(data, HEADER_SIZE + Counts.at(data, 0).blockSize(Integer.BYTES));
    int start = data.position();
    int indexes = start + Objects.checkIndex(counts.changes(), bytes.length) * Long.BYTES;
    int types = indexes + counts.changes();
    int letters = types + counts.types() * OFFSET_SIZE;
    changes = new long[counts.changes()];
    offsets = new Offset[counts.changes()];
    for (int i = 0; i < changes.length; i++) {
      changes[i] = data.getLong();
      offsets[i] = offset(data, types + (bytes[indexes + i] & 0xFF) * OFFSET_SIZE, letters);
    }
    initial = offset(data, types, letters);
    String rule = text(data, start + counts.blockSize(Long.BYTES) + 1, '\n');
    future = rule.isEmpty() ? null : PosixZone.parse(rule);
  }

  /** Returns the zone in {@code file}, or null if that is no zone file. */
  static @Nullable Zone read(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
        return null;
      }
      byte[] bytes = Files.readAllBytes(file);
      boolean marked = bytes.length > HEADER_SIZE && ByteBuffer.wrap(bytes).getInt() == MAGIC;
      return marked ? new ZoneFile(bytes) : null;
    } catch (IOException failure) {
      throw failure(String.valueOf(failure.getMessage()), file);
    } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException cut) {
      throw failure("Damaged, or of an unsupported version", file);
    }
  }

  private static LispError failure(String reason, Path file) {
    return new LispError("file-error", "Reading time zone", reason, file.toString());
  }

  private static Offset offset(ByteBuffer data, int entry, int letters) {
    String name = text(data, letters + (data.get(entry + 5) & 0xFF), '\0');
    return new Offset(data.getInt(entry), data.get(entry + 4) != 0, name);
  }

  private static String text(ByteBuffer data, int start, char terminator) {
    StringBuilder text = new StringBuilder();
    for (int at = start; data.get(at) != terminator; at++) {
      text.append((char) (data.get(at) & 0xFF));
    }
    return text.toString();
  }

  @Override
  public Offset at(long epochSecond) {
    int found = Arrays.binarySearch(changes, epochSecond);
    int last = found >= 0 ? found : -found - 2;
    if (last == changes.length - 1 && future != null) {
      return future.at(epochSecond);
    }
    return last < 0 ? initial : offsets[last];
  }
}
