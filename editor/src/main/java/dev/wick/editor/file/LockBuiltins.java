package dev.wick.editor.file;

import dev.wick.lisp.annotation.Builtin;

/** Tells a lock whose owner lives from one that was left behind. */
final class LockBuiltins {
  private LockBuiltins() {}

  @Builtin(name = "lock--running-p", doc = "Return t if this machine has a process numbered PID.")
  static boolean isRunning(long pid) {
    return pid > 0 && pid <= Integer.MAX_VALUE && ProcessHandle.of(pid).isPresent();
  }
}
