package dev.wick.editor.journal;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.Opening;
import dev.wick.editor.file.disk.Output;
import dev.wick.editor.text.TextSnapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One journal on disk. Appending hands a record to the system at once, and a thread of the file's
 * own syncs it soon after. The file stays open and locked while it is in use: see {@link Owners}.
 */
final class JournalFile implements Runnable {
  private static final long SYNC_PAUSE_MILLIS = 250;

  private final Disk disk;
  private final Path path;
  private final Output out;
  private final Runnable onFailure;
  private final CRC32 checksum = new CRC32();
  private long size;
  private boolean unsynced;
  private volatile boolean closed;
  private volatile @Nullable IOException failure;
  private volatile @Nullable JournalFile predecessor;

  /** Creates the file. Any thread may run {@code onFailure}, after which {@link #check} throws. */
  JournalFile(Disk disk, Path path, Runnable onFailure) throws IOException {
    this.disk = disk;
    this.path = path;
    this.onFailure = onFailure;
    out = disk.open(path, Opening.NEW, 0600);
  }

  /** Locks the file, and writes the version and the header. */
  void begin(List<String> header) throws IOException {
    out.lock();
    out.write(Format.MAGIC.getBytes(StandardCharsets.US_ASCII));
    append(Format.HEADER, Payload.ofStrings(header));
  }

  /** Starts syncing. {@code replaced} is deleted once this file is safe on the disk. */
  void takeOver(@Nullable JournalFile replaced) {
    predecessor = replaced;
    startThread(this);
  }

  /** Appends the hash of {@code text} when another thread has worked it out. */
  void appendDigestLater(TextSnapshot text) {
    startThread(
        new Runnable() {
          @Override
          public void run() {
            try {
              append(Format.DIGEST, new Payload().addBytes(Format.digest(text, () -> {})));
            } catch (IOException e) {
              failInBackground(e);
            }
          }
        });
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "wick-journal");
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void append(byte kind, Payload payload) throws IOException {
    check();
    ByteBuffer record = ByteBuffer.allocate(1 + 2 * Integer.BYTES + payload.size());
    record.put(kind).putInt(payload.size()).put(payload.toBytes());
    checksum.update(record.array(), 0, record.position());
    record.putInt((int) checksum.getValue());
    try {
      out.write(record.array());
    } catch (IOException e) {
      // Nothing after a torn record could be read.
      failure = e;
      throw e;
    }
    size += record.capacity();
    if (!unsynced) {
      unsynced = true;
      notifyAll();
    }
  }

  synchronized long size() {
    return size;
  }

  /** Throws what has gone wrong with this file, on any thread. */
  void check() throws IOException {
    IOException known = failure;
    if (known != null) {
      throw known;
    }
  }

  @Override
  public void run() {
    try {
      boolean named = false;
      while (awaitRecords()) {
        out.sync();
        if (!named) {
          disk.sync(path.resolveSibling("."));
          named = true;
          deletePredecessor();
        }
        Thread.sleep(SYNC_PAUSE_MILLIS);
      }
    } catch (IOException e) {
      failInBackground(e);
    } catch (InterruptedException e) {
      failInBackground(new IOException("Syncing was interrupted", e));
    }
  }

  private synchronized boolean awaitRecords() throws InterruptedException {
    while (!unsynced && !closed) {
      wait();
    }
    unsynced = false;
    return !closed;
  }

  private void failInBackground(IOException cause) {
    // Closing makes work in progress fail, and by then it is not wanted.
    if (!closed) {
      failure = cause;
      onFailure.run();
    }
  }

  private void deletePredecessor() throws IOException {
    JournalFile older = predecessor;
    if (older != null) {
      older.delete();
      predecessor = null;
    }
  }

  /** Syncs and closes the file, which leaves it for a later editor to recover. */
  void abandon() throws IOException {
    if (!closed) {
      try {
        out.sync();
        disk.sync(path.resolveSibling("."));
        deletePredecessor();
      } finally {
        close();
      }
    }
  }

  /** Removes the file, and any that it was to replace. */
  void delete() throws IOException {
    try {
      deletePredecessor();
      disk.delete(path);
    } catch (IOException e) {
      if (!Failures.meansAbsent(e)) {
        throw e;
      }
    } finally {
      close();
    }
  }

  private synchronized void close() throws IOException {
    if (!closed) {
      closed = true;
      notifyAll();
      out.close();
    }
  }
}
