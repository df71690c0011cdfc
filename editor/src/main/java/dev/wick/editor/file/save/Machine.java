package dev.wick.editor.file.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Names the machine or container within which this process's id means something. */
final class Machine {
  /** The mark of a system that does not say which it is. */
  static final String UNKNOWN = "unknown";

  private static final Path HOST_NAME = Path.of("/proc/sys/kernel/hostname");
  private static final Path MACHINE_ID = Path.of("/etc/machine-id");
  private static final Path ID_SPACE = Path.of("/proc/self/ns/pid");

  private Machine() {}

  /** Returns a short word of small letters and digits, or {@link #UNKNOWN}. */
  static String mark() {
    CRC32 sum = new CRC32();
    try {
      sum.update(Files.readAllBytes(HOST_NAME));
      sum.update(Files.readSymbolicLink(ID_SPACE).toString().getBytes(StandardCharsets.UTF_8));
      if (Files.exists(MACHINE_ID)) {
        sum.update(Files.readAllBytes(MACHINE_ID));
      }
    } catch (IOException unavailable) {
      // The mark only lets leftovers go sooner, which is no reason to fail a save.
      return UNKNOWN;
    }
    return Long.toHexString(sum.getValue());
  }
}
