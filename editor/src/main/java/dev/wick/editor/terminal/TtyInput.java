package dev.wick.editor.terminal;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/** Reads a terminal device. Closing it from another thread ends a read in progress. */
final class TtyInput implements ByteSource, Closeable {
  private static final long MILLISECOND = 1_000_000;

  private final FileInputStream device;
  private final ByteBuffer buffer = ByteBuffer.allocate(4096).limit(0);

  TtyInput(FileInputStream device) {
    this.device = device;
  }

  @Override
  public int read() throws IOException {
    if (!buffer.hasRemaining()) {
      // Only a channel's read can be ended, and the JVM delays its exit for a thread stuck in one.
      device.getChannel().read(buffer.clear());
      buffer.flip();
    }
    return buffer.hasRemaining() ? buffer.get() & 0xFF : NONE;
  }

  @Override
  public int readWithin(int millis) throws IOException {
    for (int waited = 0; !buffer.hasRemaining() && device.available() == 0; waited++) {
      if (waited >= millis) {
        return NONE;
      }
      LockSupport.parkNanos(MILLISECOND);
    }
    return read();
  }

  @Override
  public void close() throws IOException {
    device.close();
  }
}
