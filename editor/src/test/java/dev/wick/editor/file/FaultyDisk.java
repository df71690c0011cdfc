package dev.wick.editor.file;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.file.disk.SystemDisk;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;

/** The real disk, but for one numbered operation that fails, or after which all of them do. */
final class FaultyDisk {
  enum Fault {
    FAILS_ONCE,
    /** Like a killed process, which cannot even clean up. */
    STOPS_DEAD
  }

  private final Fault fault;
  private volatile long remaining = Long.MAX_VALUE;

  FaultyDisk(Fault fault) {
    this.fault = fault;
  }

  void failAfter(long operations) {
    remaining = operations;
  }

  boolean hasFailed() {
    return remaining < 0;
  }

  private synchronized void count() throws IOException {
    long left = remaining - 1;
    remaining = left;
    if (left == -1 || (left < 0 && fault == Fault.STOPS_DEAD)) {
      throw new IOException("No space left on device");
    }
  }

  Disk disk() {
    Disk real = new SystemDisk();
    return (Disk)
        Proxy.newProxyInstance(
            Disk.class.getClassLoader(),
            new Class<?>[] {Disk.class},
            (proxy, method, arguments) -> {
              count();
              try {
                var result = method.invoke(real, arguments);
                return result instanceof Output output ? new FaultyOutput(output) : result;
              } catch (InvocationTargetException failure) {
                throw failure.getCause();
              }
            });
  }

  private final class FaultyOutput extends Output {
    private final Output real;

    FaultyOutput(Output real) {
      this.real = real;
    }

    @Override
    public void write(byte[] bytes, int from, int size) throws IOException {
      count();
      real.write(bytes, from, size / 2);
      count();
      real.write(bytes, from + size / 2, size - size / 2);
    }

    @Override
    public void seek(long offset) throws IOException {
      count();
      real.seek(offset);
    }

    @Override
    public void truncateHere() throws IOException {
      count();
      real.truncateHere();
    }

    @Override
    public void sync() throws IOException {
      count();
      real.sync();
    }

    @Override
    public void lock() throws IOException {
      count();
      real.lock();
    }

    @Override
    public void close() throws IOException {
      real.close();
      count();
    }
  }
}
