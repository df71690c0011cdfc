package dev.wick.editor.buffer;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.format.QuoteStyle;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sharing a text between buffers, and trading texts. */
final class IndirectBuiltins {
  private IndirectBuiltins() {}

  @Builtin(
      name = "make-indirect-buffer",
      interactive = "bMake indirect buffer (to buffer): \nBName of indirect buffer: ",
      doc =
          """
          Return a new buffer called NAME that shares the text of BASE-BUFFER.
          It has its own point, narrowing, overlays and variables; with CLONE, they start as
          copies of the base's.  See `get-buffer-create' for INHIBIT-BUFFER-HOOKS.""")
  static Buffer makeIndirectBuffer(
      Interpreter lisp,
      Buffers buffers,
      Object baseBuffer,
      String name,
      @Opt boolean clone,
      boolean inhibitBufferHooks) {
    if (buffers.find(name) != null) {
      throw BufferBuiltins.nameInUse(lisp, name);
    }
    Buffer source = BufferBuiltins.getBuffer(buffers, baseBuffer);
    if (source == null) {
      throw BufferBuiltins.errorAbout(lisp, "No such buffer: `%s'", baseBuffer);
    }
    if (!source.isLive()) {
      throw Errors.error("Base buffer has been killed");
    }
    if (name.isEmpty()) {
      throw Errors.error("Empty string for buffer name is not allowed");
    }
    Buffers.Hooks hooks = inhibitBufferHooks ? Buffers.Hooks.INHIBIT : Buffers.Hooks.RUN;
    Buffer buffer = buffers.createIndirect(clone ? source : source.base(), name, hooks);
    if (clone) {
      copyPlaces(source, buffer);
      lisp.call("indirect--copy-state", source, buffer);
    }
    buffers.listChanged(buffer);
    return buffer;
  }

  private static void copyPlaces(Buffer source, Buffer clone) {
    if (source.mark().buffer() == source) {
      clone.mark().set(clone, source.mark().positionOr(1));
    }
    List<Overlay> overlays = source.overlays().all();
    for (int i = overlays.size() - 1; i >= 0; i--) {
      overlays.get(i).copyTo(clone);
    }
  }

  @Builtin(
      name = "buffer-base-buffer",
      doc =
          """
          Return the buffer whose text BUFFER shares, or nil if it is not indirect.
          BUFFER defaults to the current one.""")
  static @Nullable Buffer bufferBaseBuffer(@Current Buffer current, @Opt @Nullable Buffer buffer) {
    Buffer asked = buffer == null ? current : buffer;
    return asked.base() == asked ? null : asked.base();
  }

  @Builtin(name = "buffer--indirect-buffers", doc = "Return the buffers whose base is BUFFER.")
  static List<Buffer> indirectBuffers(Buffer buffer) {
    return buffer.base() == buffer ? buffer.family().subList(1, buffer.family().size()) : List.of();
  }

  @Builtin(
      name = "buffer--swap-text",
      doc = "Trade texts with BUFFER, leaving variables and windows to the caller.")
  static void swapText(Interpreter lisp, @Current Buffer current, Buffer buffer) {
    if (!buffer.isLive()) {
      throw QuoteStyle.error(lisp, "Cannot swap a dead buffer's text");
    }
    if (buffer.base() != buffer || current.base() != current) {
      throw QuoteStyle.error(lisp, "Cannot swap indirect buffers's text");
    }
    if (buffer.family().size() > 1 || current.family().size() > 1) {
      throw Errors.error("One of the buffers to swap has indirect buffers");
    }
    current.swapText(buffer);
  }
}
