package dev.wick.editor.file.save;

import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Failures;
import dev.wick.editor.file.disk.NativeNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The old contents of a file that is being written in place, kept in the state folder.
 *
 * <p>Version 1 of the format is a line {@code wick-rescue 1 NAME-SIZE CONTENTS-SIZE}, with sizes in
 * bytes, then the file's absolute name, a newline, and the contents. A copy shorter than it claims
 * was cut off before the file was touched.
 */
final class RescueCopy implements Payload {
  private static final String MAGIC = "wick-rescue 1 ";
  private static final int BUFFER_SIZE = 256 * 1024;

  private final Disk disk;
  private final Path copy;
  private final int headerSize;

  private RescueCopy(Disk disk, Path copy, int headerSize) {
    this.disk = disk;
    this.copy = copy;
    this.headerSize = headerSize;
  }

  /** Copies {@code file} to a new name in {@code folder}, and syncs both. */
  static RescueCopy make(Disk disk, Path file, Path folder) throws IOException {
    byte[] header = header(file);
    RescueCopy rescue = new RescueCopy(disk, folder.resolve(Stage.uniqueWord()), header.length);
    try (InputStream in = Files.newInputStream(file)) {
      Replacement.savePrivately(
          disk,
          rescue.copy,
          out -> {
            out.write(header);
            transfer(in, out);
          });
      return rescue;
    } catch (IOException failure) {
      rescue.discardAfter(failure);
      throw new IOException(
          Failures.reason(failure) + " (making the rescue copy " + rescue.name() + ")", failure);
    }
  }

  private static byte[] header(Path file) throws IOException {
    String name = NativeNames.toName(file);
    int nameSize = NativeNames.toBytes(name).length;
    return NativeNames.toBytes(MAGIC + nameSize + " " + Files.size(file) + "\n" + name + "\n");
  }

  private static void transfer(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[BUFFER_SIZE];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
    }
  }

  String name() {
    return NativeNames.toName(copy);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (InputStream in = Files.newInputStream(copy)) {
      in.skipNBytes(headerSize);
      transfer(in, out);
    }
  }

  void discard() throws IOException {
    disk.delete(copy);
  }

  /** Discards the copy without letting a second failure hide the first. */
  void discardAfter(IOException failure) {
    try {
      if (Files.exists(copy)) {
        discard();
      }
    } catch (IOException again) {
      failure.addSuppressed(again);
    }
  }
}
