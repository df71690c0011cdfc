package dev.wick.editor.buffer;

/** Hears what happens to every buffer. Register one with {@link Buffers#addListener}. */
public interface BufferListener {
  /**
   * An unmodified buffer, which is current, is about to change. This may run Lisp, and may signal
   * to refuse the change. It is not called while {@code inhibit-modification-hooks} is set.
   */
  default void beforeFirstChange(Buffer buffer) {}

  /**
   * Lisp has turned the current buffer's modified flag on or off. This may run Lisp. It is not
   * called while {@code inhibit-modification-hooks} is set.
   */
  default void modifiedFlagChanged(Buffer buffer) {}

  /**
   * At {@code start}, {@code removed} characters have given way to {@code inserted} ones. This is
   * called for every change without exception, and must neither run Lisp nor throw.
   */
  default void textReplaced(Buffer buffer, int start, int removed, int inserted) {}

  /** Text properties in the span have changed. This must neither run Lisp nor throw. */
  default void propertiesChanged(Buffer buffer, Span span) {}

  /**
   * The buffer is about to die, and its hooks have agreed. It is still whole. This may run Lisp.
   */
  default void beforeKill(Buffer buffer) {}
}
