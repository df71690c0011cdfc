package dev.wick.editor.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodingTest {
  private static final CodingSystem DETECTED =
      new CodingSystem(Encoding.UNDECIDED, LineEnds.UNDECIDED);
  private static final Preferences USUAL = new Preferences(List.of(Encoding.UTF_8), true);

  /** Decodes with no idea of the size, which makes the blocks small and their borders many. */
  private static Decoder.Result decode(byte[] bytes) throws IOException {
    return new Decoder(() -> {})
        .read(new ByteArrayInputStream(bytes), 0, Long.MAX_VALUE)
        .decode(DETECTED, USUAL);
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
        new Decoder(() -> {}).read(in, expected, Long.MAX_VALUE).decode(DETECTED, USUAL);

    assertThat(result.codingSystem().name()).isEqualTo("utf-8-dos");
    assertThat(result.text().toString()).isEqualTo(text.replace("\r\n", "\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {68_000_000, 70_000_000, 110_000_000})
  void aHugeFileReadsTheSameThoughItGrewOrShrank(int expected) throws IOException {
    byte[] bytes = "é漢🕯\n".repeat(7_000_000).getBytes(StandardCharsets.UTF_8);

    Decoder.Result result =
        new Decoder(() -> {})
            .read(new ByteArrayInputStream(bytes), expected, Long.MAX_VALUE)
            .decode(DETECTED, USUAL);

    assertThat(result.text().length()).isEqualTo(28_000_000);
    assertThat(result.text().toString().getBytes(StandardCharsets.UTF_8)).isEqualTo(bytes);
  }

  @Test
  void whatOnlyTheEndOfAHugeFileHoldsStillDecidesItsCodingSystem() throws IOException {
    String text = "x".repeat(70_000_000) + "\r\ncafé\r\n";

    Decoder.Result result = decode(text.getBytes(StandardCharsets.UTF_8));

    assertThat(result.codingSystem().name()).isEqualTo("utf-8-dos");
    assertThat(result.text().length()).isEqualTo(70_000_006);
    assertThat(result.text().substring(69_999_999, 70_000_006)).isEqualTo("x\ncafé\n");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 10, 11, 4100, 300_000})
  void theEdgesAreTheTwoEndsWithNoByteTwice(int size) throws IOException {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    String all = new String(bytes, StandardCharsets.ISO_8859_1);

    byte[] edges =
        new Decoder(() -> {}).read(new ByteArrayInputStream(bytes), 0, Long.MAX_VALUE).edges(4, 6);

    assertThat(new String(edges, StandardCharsets.ISO_8859_1))
        .isEqualTo(size <= 10 ? all : all.substring(0, 4) + all.substring(size - 6));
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
    List<String> pieces = new ArrayList<>(AwkwardBytes.PIECES);
    // This brings the next piece to the border of the first block.
    pieces.add("x".repeat(4093));
    return Arbitraries.of(pieces).list().ofMaxSize(8).map(chosen -> String.join("", chosen));
  }
}
