package dev.wick.editor.file;

import dev.wick.lisp.annotation.Builtin;

/** Writes snapshots of text while Lisp goes on. */
final class BackgroundBuiltins {
  private BackgroundBuiltins() {}

  @Builtin(
      name = "file--start-replacing",
      doc =
          """
          Do as `file--replace-privately' with SOURCE, FILE and CODING, in the background.
          Return a ticket, which must be given to `file--finish-replacing'.""")
  static long start(BackgroundWrites writes, Source source, FileName file, Coding coding) {
    // Even the check that the text can be encoded is left to the other thread.
    return writes.start(file, out -> source.encodedAs(coding).writeTo(out));
  }

  @Builtin(name = "file--replaced-p", doc = "Return t if the write with TICKET has ended.")
  static boolean isDone(BackgroundWrites writes, long ticket) {
    return writes.isDone(ticket);
  }

  @Builtin(
      name = "file--finish-replacing",
      doc = "Wait for the write with TICKET to end, and signal an error if it failed.")
  static void finish(BackgroundWrites writes, long ticket) {
    writes.finish(ticket);
  }
}
