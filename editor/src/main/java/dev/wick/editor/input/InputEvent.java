package dev.wick.editor.input;

import dev.wick.lisp.value.Chars;

/** One thing that happened at the keyboard, the mouse or the terminal. */
public sealed interface InputEvent {
  /** The modifiers of a key that is pressed alone. */
  int NO_MODIFIERS = 0;

  /**
   * A key that stands for a character.
   *
   * <p>Control keys that ASCII has a code for come as that code without a modifier: C-a is 1, C-SPC
   * is 0 and backspace is 127. Most terminals send M-x as two keys, ESC and x. A byte that is not
   * valid UTF-8 comes as {@link Chars#fromByte} gives it.
   *
   * @param modifiers bits of {@link Chars#MODIFIERS}
   */
  record CharacterKey(int character, int modifiers) implements InputEvent {
    private static final int CONTROL_G = 7;

    /** Makes a key without modifiers. */
    public CharacterKey(int character) {
      this(character, NO_MODIFIERS);
    }

    /** Tells whether this is C-g. */
    public boolean isQuit() {
      return character == CONTROL_G && modifiers == NO_MODIFIERS;
    }
  }

  /**
   * A key that Lisp knows by a symbol.
   *
   * @param name the symbol's name without modifiers, such as up, prior, deletechar, backtab or f5
   * @param modifiers bits of {@link Chars#MODIFIERS}
   */
  record FunctionKey(String name, int modifiers) implements InputEvent {}

  /**
   * Text that the terminal marked as pasted, with its line ends turned into newlines.
   *
   * @param text the text, in which a byte that was not valid UTF-8 is as {@link Chars#toJava} gives
   *     it
   */
  record Paste(String text) implements InputEvent {
    /** Returns the text as the editor's characters, with raw bytes as in {@link CharacterKey}. */
    public int[] characters() {
      return text.codePoints().map(Chars::fromJava).toArray();
    }
  }

  /**
   * A mouse report for the cell at {@code column} and {@code row}, which count from 0.
   *
   * @param button 1 to 3 from left to right, 4 and 5 for the wheel going up and down, 0 for none
   * @param modifiers bits of {@link Chars#MODIFIERS}
   */
  record Mouse(MouseAction action, int button, int column, int row, int modifiers)
      implements InputEvent {}

  /** What the mouse did. */
  enum MouseAction {
    PRESS,
    RELEASE,
    MOVE
  }

  /** The screen may have another size and needs painting. */
  record Resize() implements InputEvent {}

  /**
   * The editor must auto-save and end, without asking anything.
   *
   * @param signal the number of the signal that said so; a lost terminal counts as SIGHUP
   */
  record HangUp(int signal) implements InputEvent {
    /** Returns the status by which a shell reports death from this signal. */
    public int exitStatus() {
      return 128 + signal;
    }
  }
}
