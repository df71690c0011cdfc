package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finding, making, naming and ordering buffers. */
final class BufferBuiltins {
  private BufferBuiltins() {}

  @Builtin(name = "bufferp", doc = "Return t if OBJECT is a buffer, live or killed.")
  static boolean bufferp(Object object) {
    return object instanceof Buffer;
  }

  @Builtin(name = "buffer-live-p", doc = "Return t if OBJECT is a buffer that has not been killed.")
  static boolean bufferLiveP(Object object) {
    return object instanceof Buffer buffer && buffer.isLive();
  }

  @Builtin(name = "current-buffer", doc = "Return the buffer that editing acts on.")
  static Buffer currentBuffer(Buffers buffers) {
    return buffers.current();
  }

  @Builtin(
      name = "set-buffer",
      doc = "Make BUFFER-OR-NAME the current buffer without showing it, and return the buffer.")
  static Buffer setBuffer(Buffers buffers, Object bufferOrName) {
    buffers.setCurrent(buffers.require(bufferOrName));
    return buffers.current();
  }

  @Builtin(name = "buffer--require", doc = "Return the buffer BUFFER-OR-NAME, or signal an error.")
  static Buffer require(Buffers buffers, Object bufferOrName) {
    return buffers.require(bufferOrName);
  }

  @Builtin(
      name = "get-buffer",
      doc = "Return the buffer named BUFFER-OR-NAME, or nil.  A buffer is returned as it is.")
  static @Nullable Buffer getBuffer(Buffers buffers, Object bufferOrName) {
    return bufferOrName instanceof Buffer buffer
        ? buffer
        : buffers.find(Conversions.toText(bufferOrName));
  }

  @Builtin(
      name = "get-buffer-create",
      doc =
          """
          Return the buffer BUFFER-OR-NAME, making an empty one if no buffer has that name.
          A name that starts with a space hides the buffer and turns its undo off.  With
          INHIBIT-BUFFER-HOOKS, a new buffer never runs `kill-buffer-hook',
          `kill-buffer-query-functions' or `buffer-list-update-hook'.""")
  static Buffer getBufferCreate(
      Buffers buffers, Object bufferOrName, @Opt boolean inhibitBufferHooks) {
    if (bufferOrName instanceof Buffer buffer) {
      return buffer;
    }
    Buffers.Hooks hooks = inhibitBufferHooks ? Buffers.Hooks.INHIBIT : Buffers.Hooks.RUN;
    return buffers.findOrCreate(Conversions.toText(bufferOrName), hooks);
  }

  @Builtin(
      name = "generate-new-buffer-name",
      doc =
          """
          Return NAME, followed by <2>, <3> and so on if a buffer already has it.
          The name IGNORE counts as free.""")
  static String generateNewBufferName(Buffers buffers, String name, @Opt @Nullable String ignore) {
    String candidate = name;
    for (int number = 2; buffers.find(candidate) != null && !candidate.equals(ignore); number++) {
      candidate = name + "<" + number + ">";
    }
    return candidate;
  }

  @Builtin(
      name = "buffer-name",
      doc = "Return the name of BUFFER, by default the current one, or nil if it is killed.")
  static @Nullable String bufferName(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    Buffer named = buffer == null ? current : buffer;
    return named.isLive() ? named.name() : null;
  }

  @Builtin(
      name = "rename-buffer",
      interactive = "sRename buffer (to new name): \nP",
      doc =
          """
          Call the current buffer NEWNAME, and return the name that it gets.
          If the name is taken, signal an error, or with UNIQUE add a number to it.""")
  static String renameBuffer(
      Interpreter lisp, Buffers buffers, String newname, @Opt boolean unique) {
    Buffer buffer = buffers.current();
    if (newname.isEmpty()) {
      throw Errors.error("Empty string is invalid as a buffer name");
    }
    String name = generateNewBufferName(buffers, newname, buffer.name());
    if (!unique && !name.equals(newname)) {
      throw nameInUse(lisp, newname);
    }
    buffers.rename(buffer, name);
    return name;
  }

  static LispError nameInUse(Interpreter lisp, String name) {
    return errorAbout(lisp, "Buffer name `%s' is in use", LispString.of(name));
  }

  /** An error whose own quotes follow {@code text-quoting-style}, while the name's stay. */
  static LispError errorAbout(Interpreter lisp, String format, Object name) {
    return new LispError("error", lisp.call("format-message", LispString.of(format), name));
  }

  @Builtin(
      name = "buffer-list",
      doc =
          """
          Return a new list of the live buffers, the most recently selected first.
          There is one frame, so every FRAME has the same order.""")
  static List<Buffer> bufferList(Buffers buffers, @Opt Object frame) {
    return buffers.list();
  }

  @Builtin(name = "bury-buffer-internal", doc = "Put BUFFER last in the list of buffers.")
  static void buryBufferInternal(Buffers buffers, Buffer buffer) {
    buffers.bury(buffer);
  }

  @Builtin(name = "buffer--runs-hooks-p", doc = "Return t unless BUFFER inhibits buffer hooks.")
  static boolean runsHooks(Buffer buffer) {
    return buffer.runsHooks();
  }

  @Builtin(
      name = "buffer--kill",
      doc = "Kill BUFFER without asking.  Return nil if it stays as the only buffer to be in.")
  static boolean kill(Buffers buffers, Buffer buffer) {
    return buffers.kill(buffer);
  }

  @Builtin(
      name = "buffer-size",
      doc =
          "Return the number of characters in BUFFER, by default the current one, narrowed or not.")
  static int bufferSize(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    return (buffer == null ? current : buffer).size();
  }
}
