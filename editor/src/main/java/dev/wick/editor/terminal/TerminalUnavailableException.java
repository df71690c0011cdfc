package dev.wick.editor.terminal;

import java.io.IOException;

/** There is no terminal to edit on. The message is one line for the user. */
public final class TerminalUnavailableException extends Exception {
  private static final long serialVersionUID = 1;

  TerminalUnavailableException(IOException cause) {
    super(
        "No terminal to edit on: " + cause.getMessage() + "; use --batch to run without one",
        cause);
  }
}
