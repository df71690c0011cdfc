package dev.wick.editor.terminal;

import static dev.wick.editor.terminal.ByteSource.NONE;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputEvent.CharacterKey;
import dev.wick.lisp.value.Chars;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a terminal's bytes into characters and escape sequences. {@link KeySequences} says what the
 * sequences mean.
 *
 * <p>ESC is a key of its own, the meta prefix, unless a sequence follows it at once.
 */
final class KeyDecoder {
  static final int ESC = 0x1B;

  private static final int BEL = 7;
  private static final String PASTE_END = "\033[201~";
  private static final int LONGEST_SEQUENCE = 64;

  /** Shorter than a typist's pause between M-[ or M-O and the next key. */
  private static final int INTRODUCER_MILLIS = 50;

  /** Inside a sequence only a slow line can cause a pause. */
  private static final int SEQUENCE_MILLIS = 500;

  /** A paste whose end mark was lost must not swallow the keyboard for good. */
  private static final int PASTE_MILLIS = 5000;

  private final Lookahead bytes;
  private final Deque<InputEvent> decoded = new ArrayDeque<>();

  KeyDecoder(ByteSource source) {
    bytes = new Lookahead(source);
  }

  /** Waits for the next event, and returns null at the end of the input. */
  @Nullable InputEvent next() throws IOException {
    while (decoded.isEmpty()) {
      int first = bytes.read();
      if (first == NONE) {
        return null;
      }
      decoded.addAll(
          first == ESC ? afterEscape() : List.of(new CharacterKey(bytes.finishCharacter(first))));
    }
    return decoded.removeFirst();
  }

  private List<InputEvent> afterEscape() throws IOException {
    int introducer = bytes.readWithin(INTRODUCER_MILLIS);
    if ((introducer == '[' || introducer == 'O') && sequenceFollows()) {
      return sequence(introducer);
    }
    if ((introducer == ']' || introducer == 'P' || introducer == '_') && skipString(introducer)) {
      return List.of();
    }
    bytes.unread(introducer);
    return List.of(new CharacterKey(ESC));
  }

  private boolean sequenceFollows() throws IOException {
    int next = bytes.readWithin(INTRODUCER_MILLIS);
    bytes.unread(next);
    return next > ' ' && next <= '~';
  }

  private List<InputEvent> sequence(int introducer) throws IOException {
    StringBuilder parameters = new StringBuilder();
    int next = bytes.readWithin(SEQUENCE_MILLIS);
    while (next >= ' ' && next < '@' && !endsRxvtKey(parameters, next)) {
      if (parameters.length() <= LONGEST_SEQUENCE) {
        parameters.append((char) next);
      }
      next = bytes.readWithin(SEQUENCE_MILLIS);
    }
    if (next < ' ' || next > '~') {
      bytes.unread(next);
      return List.of();
    }
    if (parameters.length() > LONGEST_SEQUENCE) {
      return List.of();
    }
    return introducer == 'O'
        ? KeySequences.singleShift(parameters.toString(), next)
        : controlSequence(parameters.toString(), next);
  }

  /** Rxvt ends shifted keys with a dollar sign, which elsewhere never ends a sequence. */
  private static boolean endsRxvtKey(StringBuilder parameters, int next) {
    return next == '$' && parameters.length() <= 2 && parameters.indexOf("?") < 0;
  }

  private List<InputEvent> controlSequence(String parameters, int last) throws IOException {
    if (last == '~' && parameters.equals("200")) {
      return List.of(paste());
    }
    if (last == '[' && parameters.isEmpty()) {
      return KeySequences.linuxConsole(bytes.readWithin(SEQUENCE_MILLIS));
    }
    if (last == 'M' && parameters.isEmpty()) {
      int button = bytes.readWithin(SEQUENCE_MILLIS) - ' ';
      int column = bytes.readWithin(SEQUENCE_MILLIS) - ' ';
      int row = bytes.readWithin(SEQUENCE_MILLIS) - ' ';
      return KeySequences.mouse(new int[] {button, column, row}, last);
    }
    return KeySequences.control(parameters, last);
  }

  /** Skips a terminal's reply in string form. Without its terminator it was typing, and stays. */
  private boolean skipString(int introducer) throws IOException {
    StringBuilder content = new StringBuilder();
    int next = bytes.readWithin(INTRODUCER_MILLIS);
    while (next >= ' ' && next <= '~') {
      content.append((char) next);
      next = bytes.readWithin(INTRODUCER_MILLIS);
    }
    if (!content.isEmpty() && next == BEL && introducer == ']') {
      return true;
    }
    if (!content.isEmpty() && next == ESC) {
      int afterEscape = bytes.readWithin(INTRODUCER_MILLIS);
      if (afterEscape == '\\') {
        return true;
      }
      bytes.unread(afterEscape);
    }
    bytes.unread(next);
    bytes.unread(content);
    return false;
  }

  private InputEvent paste() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int next = bytes.readWithin(PASTE_MILLIS);
        next != NONE;
        next = bytes.readWithin(PASTE_MILLIS)) {
      text.appendCodePoint(Chars.toJava(bytes.finishCharacter(next)));
      int markStart = text.length() - PASTE_END.length();
      if (next == '~' && markStart >= 0 && text.indexOf(PASTE_END, markStart) == markStart) {
        text.setLength(markStart);
        break;
      }
    }
    return new InputEvent.Paste(text.toString().replace("\r\n", "\n").replace('\r', '\n'));
  }
}
