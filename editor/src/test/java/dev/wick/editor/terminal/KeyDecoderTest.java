package dev.wick.editor.terminal;

import static dev.wick.editor.input.InputEvent.NO_MODIFIERS;
import static dev.wick.lisp.value.Chars.CONTROL;
import static dev.wick.lisp.value.Chars.META;
import static dev.wick.lisp.value.Chars.SHIFT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.input.InputEvent;
import dev.wick.editor.input.InputEvent.CharacterKey;
import dev.wick.editor.input.InputEvent.FunctionKey;
import dev.wick.editor.input.InputEvent.Mouse;
import dev.wick.editor.input.InputEvent.MouseAction;
import dev.wick.editor.input.InputEvent.Paste;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeyDecoderTest {
  /** In a script, which holds one byte a char, this stands for a pause longer than any wait. */
  private static final char PAUSE = '…';

  @Test
  void everyControlByteArrivesUnchanged() throws IOException {
    for (char code = 0; code < 128; code++) {
      assertThat(decode(code + "x")).containsExactly(new CharacterKey(code), new CharacterKey('x'));
    }
  }

  @Test
  void metaKeysThatAlsoStartSequencesAreStillKeys() throws IOException {
    for (char key : "[O]P_".toCharArray()) {
      assertThat(decode("\033" + key + PAUSE + "A")).isEqualTo(keys("\033" + key + "A"));
      assertThat(decode("\033" + key + "\007")).isEqualTo(keys("\033" + key + "\007"));
    }
    assertThat(decode("\033_abc\033f")).isEqualTo(keys("\033_abc\033f"));
  }

  @Test
  void functionKeysCarryTheirModifiers() throws IOException {
    assertThat(decode("\033[A\033OA\033[1;5C\033[1;4H\033[3~\033[6;5~\033OP\033[24;2~\033[Z"))
        .containsExactly(
            new FunctionKey("up", NO_MODIFIERS),
            new FunctionKey("up", NO_MODIFIERS),
            new FunctionKey("right", CONTROL),
            new FunctionKey("home", META | SHIFT),
            new FunctionKey("deletechar", NO_MODIFIERS),
            new FunctionKey("next", CONTROL),
            new FunctionKey("f1", NO_MODIFIERS),
            new FunctionKey("f12", SHIFT),
            new FunctionKey("backtab", NO_MODIFIERS));
  }

  @Test
  void rxvtAndTheLinuxConsoleAreUnderstood() throws IOException {
    assertThat(decode("\033[3$\033Od\033[[E"))
        .containsExactly(
            new FunctionKey("deletechar", SHIFT),
            new FunctionKey("left", CONTROL),
            new FunctionKey("f5", NO_MODIFIERS));
  }

  @Test
  void extendedReportsGiveTheKeysThatAsciiLacks() throws IOException {
    assertThat(decode("\033[97;5u\033[59;5u\033[97;6u\033[13;5u\033[27;7;37~"))
        .containsExactly(
            new CharacterKey(1),
            new CharacterKey(';', CONTROL),
            new CharacterKey(1, SHIFT),
            new FunctionKey("return", CONTROL),
            new CharacterKey(27),
            new CharacterKey('%', CONTROL));
  }

  @Test
  void aPasteIsOneEventWhateverItHolds() throws IOException {
    List<InputEvent> events = decode("\033[200~a\r\n\007\033[A\r\351\033[201~z");

    assertThat(events).hasSize(2).endsWith(new CharacterKey('z'));
    assertThat(((Paste) events.get(0)).characters())
        .containsExactly('a', '\n', 7, 27, '[', 'A', '\n', 0x3FFFE9);
  }

  @Test
  void mouseReportsCountCellsFromZero() throws IOException {
    assertThat(decode("\033[<0;10;5M\033[<18;1;1m\033[<65;3;4M"))
        .containsExactly(
            new Mouse(MouseAction.PRESS, 1, 9, 4, NO_MODIFIERS),
            new Mouse(MouseAction.RELEASE, 3, 0, 0, CONTROL),
            new Mouse(MouseAction.PRESS, 5, 2, 3, NO_MODIFIERS));
  }

  @Test
  void unknownSequencesAreDroppedWhole() throws IOException {
    String unknown =
        "\033[I\033[?1;2c\033[?2004;1$y\033[99999999999~\033[12;40R\033]11;rgb:0/0/0\007\033P>|x\033\\";
    assertThat(decode("a" + unknown + "b")).isEqualTo(keys("ab"));
  }

  @Test
  void quitGetsThroughAnUnfinishedSequence() throws IOException {
    assertThat(decode("\033[1;\007")).isEqualTo(keys("\007"));
  }

  @Test
  void utf8IsDecodedAndOtherBytesStayRaw() throws IOException {
    assertThat(decode(new String("ç漢😀\uFFFD".getBytes(UTF_8), ISO_8859_1)))
        .isEqualTo(keys("ç漢😀\uFFFD"));
    assertThat(decode("\351a\355\240\200"))
        .extracting(event -> ((CharacterKey) event).character())
        .containsExactly(0x3FFFE9, (int) 'a', 0x3FFFED, 0x3FFFA0, 0x3FFF80);
  }

  @Test
  void noByteOutsideASequenceIsEverLost() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = new byte[12];
      random.nextBytes(bytes);
      String script = new String(bytes, ISO_8859_1).replace('\033', 'e');
      ByteArrayOutputStream encoded = new ByteArrayOutputStream();
      for (InputEvent event : decode(script)) {
        int character = ((CharacterKey) event).character();
        encoded.writeBytes(
            character > Character.MAX_CODE_POINT
                ? new byte[] {(byte) character}
                : Character.toString(character).getBytes(UTF_8));
      }
      assertThat(encoded.toString(ISO_8859_1)).isEqualTo(script);
    }
  }

  @Test
  void theKeyboardWorksAgainAfterAnyGarbage() throws IOException {
    String[] pieces =
        "\033 \033[ \033O \033] \033[< \033[200~ 1 27 55296 ; : ~ u M m A [ $ \\ \303 \360 \007 …"
            .split(" ", -1);
    Random random = new Random(2);
    for (int round = 0; round < 5000; round++) {
      StringBuilder script = new StringBuilder();
      random.ints(10, 0, pieces.length).forEach(index -> script.append(pieces[index]));

      assertThat(decode(script + String.valueOf(PAUSE).repeat(4) + "z"))
          .endsWith(new CharacterKey('z'));
    }
  }

  private static List<InputEvent> keys(String text) {
    return text.codePoints().<InputEvent>mapToObj(CharacterKey::new).toList();
  }

  private static List<InputEvent> decode(String script) throws IOException {
    KeyDecoder decoder = new KeyDecoder(new Script(script));
    List<InputEvent> events = new ArrayList<>();
    for (InputEvent event = decoder.next(); event != null; event = decoder.next()) {
      events.add(event);
    }
    return events;
  }

  private static final class Script implements ByteSource {
    private final String bytes;
    private int next;

    Script(String bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      while (next < bytes.length() && bytes.charAt(next) == PAUSE) {
        next++;
      }
      return readWithin(0);
    }

    @Override
    public int readWithin(int millis) {
      char value = next < bytes.length() ? bytes.charAt(next++) : PAUSE;
      return value == PAUSE ? ByteSource.NONE : value;
    }
  }
}
