package dev.wick.editor.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodingTest {
  private static final CodingSystem DETECTED =
      new CodingSystem(Encoding.UNDECIDED, LineEnds.UNDECIDED);

  /** Decodes with no idea of the size, which makes the blocks small and their borders many. */
  private static Decoder.Result decode(byte[] bytes) throws IOException {
    return new Decoder(() -> {})
        .read(new ByteArrayInputStream(bytes), 0, Long.MAX_VALUE)
        .decode(DETECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"é", "漢", "🕯", "\r\n"})
  void aSequenceSurvivesEveryPlaceAtTheBorderOfTwoBlocks(String sequence) throws IOException {
    for (int before = 4090; before <= 4098; before++) {
      String text = "x".repeat(before) + sequence + "y" + sequence;

      Decoder.Result result = decode(text.getBytes(StandardCharsets.UTF_8));

      assertThat(result.text().toString()).isEqualTo(text.replace("\r\n", "\n"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300_000, 990_000, 2_000_000})
  void aLargeFileReadsTheSameWhateverSizeWasExpected(int expected) throws IOException {
    String text = "é漢🕯\r\n".repeat(90_000);
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));

    Decoder.Result result =
        new Decoder(() -> {}).read(in, expected, Long.MAX_VALUE).decode(DETECTED);

    assertThat(result.codingSystem().name()).isEqualTo("utf-8-dos");
    assertThat(result.text().toString()).isEqualTo(text.replace("\r\n", "\n"));
  }

  @Property(seed = "7", tries = 300)
  void anyBytesComeBackAsTheyWere(@ForAll("files") String octets) throws IOException {
    byte[] bytes = octets.getBytes(StandardCharsets.ISO_8859_1);
    Decoder.Result result = decode(bytes);
    ByteArrayOutputStream written = new ByteArrayOutputStream();

    Encoder.write(result.text(), result.codingSystem(), written);

    assertThat(written.toByteArray()).isEqualTo(bytes);
  }

  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of(
            "a",
            "x".repeat(4093),
            "\r",
            "\n",
            "\r\n",
            "\0",
            "\303\251",
            "\351",
            "\200",
            "\300\200",
            "\357\273\277",
            "\355\240\200",
            "\360\237\225\257",
            "\360\237",
            "\364\220\200\200")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }
}
