package dev.wick.editor.file.disk;

import java.io.IOException;
import java.io.OutputStream;

/** A file that is open for writing. It has no buffer: a write that returns was written in full. */
public abstract class Output extends OutputStream {
  /** Moves the place of the next write. */
  public abstract void seek(long offset) throws IOException;

  /** Drops everything after the place of the next write. */
  public abstract void truncateHere() throws IOException;

  /** Waits until what was written would survive a power cut. */
  public abstract void sync() throws IOException;

  /**
   * Takes the system's advisory lock on the file until it is closed, if the file system has such
   * locks and this one is free. The process also loses it on closing any other channel to the file.
   */
  public abstract void lock() throws IOException;

  @Override
  public abstract void write(byte[] bytes, int from, int count) throws IOException;

  @Override
  public final void write(int unit) throws IOException {
    write(new byte[] {(byte) unit}, 0, 1);
  }
}
