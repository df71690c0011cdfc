package dev.wick.editor.file;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.file.disk.Disk;
import dev.wick.editor.file.disk.Umask;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.host.Environment;

/** Connects an interpreter to a file system. */
public final class FileServices {
  private FileServices() {}

  /** Registers what the file built-ins need. All their writing goes to {@code disk}. */
  public static void install(Interpreter lisp, Disk disk) {
    lisp.register(Disk.class, disk);
    lisp.service(Buffers.class).addListener(new LockWatcher(lisp));
    lisp.register(BackgroundWrites.class, new BackgroundWrites(disk));
    lisp.register(
        Umask.class, new Umask(lisp.service(Environment.class).variables().get("WICK_UMASK")));
  }
}
