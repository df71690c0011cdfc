package dev.wick.editor.text;

/** A text would grow past {@link Text#MAX_LENGTH}. The text is left as it was. */
public final class TextTooLongException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  TextTooLongException() {
    super("A text holds at most " + Text.MAX_LENGTH + " characters");
  }
}
