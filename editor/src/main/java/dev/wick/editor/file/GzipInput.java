package dev.wick.editor.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks a gzip file. The JDK takes a damaged later member for the end of the file, and saving
 * would then drop it; here that is a {@link ZipException}, like all other damage.
 */
final class GzipInput extends GZIPInputStream {
  private static final int BUFFER_SIZE = 64 * 1024;
  private static final int TRAILER_SIZE = 8;

  private final FileChannel channel;
  private long filledTo;

  private GzipInput(FileChannel channel) throws IOException {
    super(Channels.newInputStream(channel), BUFFER_SIZE);
    this.channel = channel;
  }

  /** Returns the unpacked bytes of a file that is open at its start. An empty file has none. */
  static InputStream of(FileChannel channel) throws IOException {
    try {
      return channel.size() == 0 ? InputStream.nullInputStream() : new GzipInput(channel);
    } catch (EOFException early) {
      throw cutShort();
    }
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = channel.position();
  }

  @Override
  public int read(byte[] bytes, int from, int count) throws IOException {
    try {
      int read = super.read(bytes, from, count);
      if (read < 0) {
        requireOnlyPadding(filledTo - inf.getRemaining() + TRAILER_SIZE);
      }
      return read;
    } catch (EOFException early) {
      throw cutShort();
    }
  }

  private void requireOnlyPadding(long start) throws IOException {
    ByteBuffer rest = ByteBuffer.allocate(BUFFER_SIZE);
    for (long at = start; channel.read(rest.clear(), at) > 0; at += rest.limit()) {
      for (rest.flip(); rest.hasRemaining(); ) {
        if (rest.get() != 0) {
          throw new ZipException("Other data follows the compressed data");
        }
      }
    }
  }

  private static ZipException cutShort() {
    return new ZipException("The compressed data ends too soon");
  }
}
