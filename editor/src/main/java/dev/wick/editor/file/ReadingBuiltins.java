package dev.wick.editor.file;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.coding.Decoder;
import dev.wick.editor.text.Text;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Heap;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Brings the contents of files into strings and buffers. */
final class ReadingBuiltins {
  private static final int SKIP_SIZE = 1024 * 1024;

  private ReadingBuiltins() {}

  @Builtin(
      name = "file--read",
      doc =
          """
          Return the text of FILE, decoded with CODING.
          That may be a closure, which gets what `file--edges' would say about the
          bytes that were read, and returns the coding system.""")
  static LispString readString(Interpreter lisp, FileName file, Object coding) {
    return CodingBuiltins.string(read(lisp, file, coding, 0, Long.MAX_VALUE));
  }

  @Builtin(
      name = "file--insert",
      doc =
          """
          Insert after point the bytes of FILE from START to END, decoded with CODING.
          That is as for `file--read'.  With non-nil REPLACE, put them in place of the
          accessible text, changing only what differs.  Return the number of
          characters inserted.""")
  static int insert(
      Interpreter lisp,
      @Current Buffer buffer,
      FileName file,
      Object coding,
      @Natural @Nullable Long start,
      @Natural @Nullable Long end,
      boolean replace) {
    Text text =
        read(lisp, file, coding, start == null ? 0 : start, end == null ? Long.MAX_VALUE : end);
    if (replace) {
      return replaceDifference(lisp, buffer, text);
    }
    if (text.length() > 0) {
      int point = buffer.point();
      buffer.insert(text);
      buffer.setPoint(point);
    }
    return text.length();
  }

  @Builtin(
      name = "file--edges",
      doc =
          """
          Return (SIZE . BYTES), where BYTES are the two ends of FILE.
          They are as long as `coding--head-size' and `coding--tail-size' say.
          Return nil unless FILE is a regular file, as others can be read only once.""")
  static Object edges(Interpreter lisp, FileName file) {
    if (!Files.isRegularFile(file.path())) {
      return Symbol.NIL;
    }
    int head = headSize(lisp);
    int tail = tailSize(lisp);
    try (FileChannel channel = open(file)) {
      if (isCompressed(lisp, file)) {
        return unpackedEdges(lisp, channel, head, tail);
      }
      long size = channel.size();
      InputStream in = Channels.newInputStream(channel);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(in.readNBytes((int) Math.min(size, head)));
      if (size > head) {
        channel.position(Math.max(head, size - tail));
        bytes.write(in.readNBytes(tail));
      }
      return new Cons(size, LispString.unibyte(bytes.toByteArray()));
    } catch (ZipException damage) {
      throw file.error("Uncompressing", damage);
    } catch (IOException failure) {
      throw file.error("Read error", failure);
    }
  }

  private static int headSize(Interpreter lisp) {
    return Math.toIntExact(Conversions.toNaturalLong(lisp.value("coding--head-size")));
  }

  private static int tailSize(Interpreter lisp) {
    return Math.toIntExact(Conversions.toNaturalLong(lisp.value("coding--tail-size")));
  }

  private static Cons unpackedEdges(Interpreter lisp, FileChannel channel, int head, int tail)
      throws IOException {
    try (InputStream in = GzipInput.of(channel)) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(in.readNBytes(head));
      long size = bytes.size();
      byte[] window = new byte[tail + SKIP_SIZE];
      int kept = 0;
      for (int count; (count = in.read(window, kept, SKIP_SIZE)) > 0; size += count) {
        lisp.checkQuit();
        int filled = kept + count;
        kept = Math.min(filled, tail);
        System.arraycopy(window, filled - kept, window, 0, kept);
      }
      bytes.write(window, 0, kept);
      return new Cons(size, LispString.unibyte(bytes.toByteArray()));
    }
  }

  private static boolean isCompressed(Interpreter lisp, FileName file) {
    return lisp.value("file--compressed") instanceof LispString name
        && FileName.fromLisp(name).name().equals(file.name());
  }

  private static Text read(Interpreter lisp, FileName file, Object coding, long start, long end) {
    try (Progress progress = new Progress(lisp, "Reading", file)) {
      Decoder bytes =
          SpecialFile.is(file.path())
              ? readSpecial(lisp, file, progress)
              : readRegular(lisp, file, start, Math.max(0, end - start), progress);
      return choose(lisp, coding, bytes).decode(lisp, bytes);
    } catch (ZipException damage) {
      throw file.error("Uncompressing", damage);
    } catch (IOException failure) {
      throw file.error("Read error", failure);
    }
  }

  private static Coding choose(Interpreter lisp, Object coding, Decoder bytes) {
    if (coding instanceof Symbol) {
      return Coding.fromLisp(coding);
    }
    LispString edges = LispString.unibyte(bytes.edges(headSize(lisp), tailSize(lisp)));
    return Coding.fromLisp(lisp.funcall(coding, new Cons(bytes.size(), edges)));
  }

  private static Decoder readRegular(
      Interpreter lisp, FileName file, long start, long limit, Progress progress)
      throws IOException {
    try (FileChannel channel = open(file);
        InputStream in = contentsFrom(lisp, file, channel, start)) {
      long expected = Math.max(0, Math.min(limit, channel.size() - start));
      requireRoom(file, expected);
      InputStream watched =
          new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int from, int count) throws IOException {
              if (expected > 0) {
                progress.reach(channel.position() - start, expected);
              }
              return in.read(bytes, from, count);
            }
          };
      return new Decoder(lisp.quitCheck()).read(watched, expected, limit);
    }
  }

  private static void requireRoom(FileName file, long bytes) {
    if (bytes > Text.MAX_LENGTH) {
      throw Errors.error(
          file.name()
              + " is too large: a buffer holds at most "
              + Text.MAX_LENGTH
              + " bytes of a file");
    }
    if (!Heap.hasRoomFor(bytes)) {
      throw Errors.error(
          file.name() + " is too large for memory (" + (bytes >> 20) + " MB); " + Heap.ADVICE);
    }
  }

  private static InputStream contentsFrom(
      Interpreter lisp, FileName file, FileChannel channel, long start) throws IOException {
    if (isCompressed(lisp, file)) {
      InputStream unpacked = GzipInput.of(channel);
      for (long left = start, skipped = 1; left > 0 && skipped > 0; left -= skipped) {
        lisp.checkQuit();
        skipped = unpacked.skip(Math.min(left, SKIP_SIZE));
      }
      return unpacked;
    }
    return Channels.newInputStream(start > 0 ? channel.position(start) : channel);
  }

  private static Decoder readSpecial(Interpreter lisp, FileName file, Progress progress)
      throws IOException {
    Thread lispThread = Thread.currentThread();
    Decoder decoder =
        new Decoder(
            () -> {
              if (Thread.currentThread().equals(lispThread)) {
                lisp.checkQuit();
              }
            });
    SpecialFile.await(
        lisp,
        file.path(),
        progress,
        () -> {
          try (FileChannel channel = open(file)) {
            decoder.read(Channels.newInputStream(channel), 0, Long.MAX_VALUE);
          }
        });
    return decoder;
  }

  static FileChannel open(FileName file) {
    try {
      return FileChannel.open(file.path());
    } catch (IOException failure) {
      throw file.error("Opening input file", failure);
    }
  }

  private static int replaceDifference(Interpreter lisp, Buffer buffer, Text text) {
    Difference difference = Difference.between(lisp, buffer, text);
    int inserted = difference.text().length();
    if (!difference.isEmpty()) {
      int start = difference.span().start();
      int end = difference.span().end();
      int point = buffer.point();
      buffer.replace(difference.span(), difference.text());
      if (point >= start && (point < end || point == start)) {
        // Point keeps its share of the way through the text that changed.
        buffer.setPoint(
            start + (int) ((long) (point - start) * inserted / Math.max(1, end - start)));
      }
    }
    return inserted;
  }
}
