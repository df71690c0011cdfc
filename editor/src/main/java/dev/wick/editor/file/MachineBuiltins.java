package dev.wick.editor.file;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Lists;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;

/** Asks about the machine that holds the files. */
final class MachineBuiltins {
  private MachineBuiltins() {}

  @Builtin(name = "lock--running-p", doc = "Return t if this machine has a process numbered PID.")
  static boolean isRunning(long pid) {
    return pid > 0 && pid <= Integer.MAX_VALUE && ProcessHandle.of(pid).isPresent();
  }

  @Builtin(
      name = "file--space",
      doc = "Return (TOTAL FREE AVAILABLE), in bytes, for the file system that holds FILE.")
  static Object space(FileName file) {
    try {
      FileStore store = Files.getFileStore(file.path());
      return Lists.of(
          Integers.of(store.getTotalSpace()),
          Integers.of(store.getUnallocatedSpace()),
          Integers.of(store.getUsableSpace()));
    } catch (IOException failure) {
      throw file.error("Getting file system status", failure);
    }
  }
}
