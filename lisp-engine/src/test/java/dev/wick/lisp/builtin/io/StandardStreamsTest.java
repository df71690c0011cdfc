package dev.wick.lisp.builtin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.lisp.Lisp;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class StandardStreamsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private static Lisp start(byte[] input, OutputStream out, OutputStream err) {
    return Lisp.builder().input(new ByteArrayInputStream(input)).output(out).errors(err).start();
  }

  @Test
  void outputAndMessagesArriveInOrderThroughBufferedStreams() {
    start(new byte[0], new BufferedOutputStream(out), new BufferedOutputStream(out))
        .evalAndPrint(
            "(princ 1) (message \"two\") (prin1 \"3\") (princ 4 #'external-debugging-output)");

    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("1two\n\"3\"4");
  }

  @Test
  void textGoesOutAsUtf8AndRawBytesAsThemselves() {
    start(new byte[0], out, out).evalAndPrint("(princ \"é漢🕯\\351\")");

    assertThat(out.toByteArray())
        .containsExactly(0xC3, 0xA9, 0xE6, 0xBC, 0xA2, 0xF0, 0x9F, 0x95, 0xAF, 0xE9);
  }

  @Test
  void anInhibitedMessageIsReturnedButNotShown() {
    assertThat(
            start(new byte[0], out, out)
                .evalAndPrint("(let ((inhibit-message t)) (message \"%d\" 1))"))
        .isEqualTo("\"1\"");
    assertThat(out.size()).isZero();
  }

  @Test
  void readingFromTTakesOneLineOfInputAndKeepsInvalidBytes() {
    byte[] input = {'"', (byte) 0xC3, (byte) 0xA9, (byte) 0xFF, '"', '\n', '7'};
    Lisp lisp = start(input, out, out);

    assertThat(lisp.evalAndPrint("(list (read) (read t))")).isEqualTo("(\"é\\377\" 7)");
    assertThatThrownBy(() -> lisp.evalAndPrint("(read)"))
        .hasMessageContaining("Error reading from stdin");
  }

  @Test
  void aFailedWriteIsAFileErrorThatNamesTheCause() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };

    assertThatThrownBy(() -> start(new byte[0], full, out).evalAndPrint("(princ 1)"))
        .hasMessage("Writing to standard output: No space left on device");
  }
}
