package dev.wick.editor.input;

/** One thing that happened at the keyboard, the mouse or the terminal. */
public sealed interface InputEvent {
  /**
   * A key that stands for a character.
   *
   * <p>Control keys that ASCII has a code for come as that code without a modifier: C-a is 1, C-SPC
   * is 0 and backspace is 127. Most terminals send M-x as two keys, ESC and x. A byte B that is not
   * valid UTF-8 is the character {@code 0x3FFF00 + B}.
   *
   * @param modifiers a mask of {@link Modifiers}
   */
  record CharacterKey(int character, int modifiers) implements InputEvent {
    private static final int CONTROL_G = 7;

    /** Makes a key without modifiers. */
    public CharacterKey(int character) {
      this(character, Modifiers.NONE);
    }

    /** Tells whether this is C-g. */
    public boolean isQuit() {
      return character == CONTROL_G && modifiers == Modifiers.NONE;
    }
  }

  /**
   * A key that Lisp knows by a symbol.
   *
   * @param name the symbol's name without modifiers, such as up, prior, deletechar, backtab or f5
   * @param modifiers a mask of {@link Modifiers}
   */
  record FunctionKey(String name, int modifiers) implements InputEvent {}

  /**
   * Text that the terminal marked as pasted, with its line ends turned into newlines.
   *
   * @param text the text, in which a byte B that was not valid UTF-8 is the lone surrogate {@code
   *     0xDC00 + B}
   */
  record Paste(String text) implements InputEvent {
    /** Returns the text as the editor's characters, with raw bytes as in {@link CharacterKey}. */
    public int[] characters() {
      return text.codePoints()
          .map(c -> c >= 0xDC80 && c <= 0xDCFF ? c - 0xDC00 + 0x3FFF00 : c)
          .toArray();
    }
  }

  /**
   * A mouse report for the cell at {@code column} and {@code row}, which count from 0.
   *
   * @param button 1 to 3 from left to right, 4 and 5 for the wheel going up and down, 0 for none
   * @param modifiers a mask of {@link Modifiers}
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
