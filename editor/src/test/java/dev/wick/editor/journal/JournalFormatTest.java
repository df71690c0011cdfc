package dev.wick.editor.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the reader makes of whole, torn and damaged journals. */
final class JournalFormatTest {
  private static byte[] sample() throws IOException {
    try (InputStream in = JournalFormatTest.class.getResourceAsStream("/journal/version-1")) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  private static @Nullable String lastText(byte[] journal) throws IOException {
    JournalReader reader = new JournalReader(new ByteArrayInputStream(journal));
    History history = reader.header().isEmpty() ? null : reader.history(() -> {});
    return history == null || history.start() == null
        ? null
        : history.replay(history.start(), () -> {}).toString();
  }

  @Test
  void aVersionOneJournalOpens(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    Files.write(Files.createDirectories(desk.journalFolder).resolve("v1-0-sample"), sample());
    try (HeadlessEditor editor = desk.editor().start()) {
      assertThat(editor.keys("M-x recover-session RET yes RET").text()).isEqualTo("café 漢\n");
    }
  }

  @Test
  void aJournalCutAtAnyByteGivesAnEarlierState(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    HeadlessEditor editor = desk.visit();
    List<String> states = new ArrayList<>();
    for (String keys : List.of("é", "漢", "C-t", "RET", "M-u", "C-a C-k", "C-y")) {
      states.add(editor.keys(keys).text());
    }
    byte[] whole = Files.readAllBytes(desk.crash(editor));

    Set<String> recovered = new LinkedHashSet<>();
    for (int cut = 0; cut <= whole.length; cut++) {
      String text = lastText(Arrays.copyOf(whole, cut));
      if (text == null) {
        assertThat(recovered).isEmpty();
      } else {
        recovered.add(text);
      }
    }
    assertThat(recovered).containsExactlyElementsOf(new LinkedHashSet<>(states));
  }

  @Test
  void aDamagedRecordEndsTheJournal() throws IOException {
    byte[] sample = sample();
    for (int at = Format.MAGIC.length(); at < sample.length; at++) {
      byte[] damaged = sample.clone();
      damaged[at] ^= 1;
      assertThat(lastText(damaged)).isIn(null, "café\n");
    }
  }

  @Test
  void randomAndMutatedInputGivesOnlyDeclaredErrors() throws IOException {
    Random random = new Random(1);
    byte[] sample = sample();
    Set<String> complaints = new LinkedHashSet<>();
    for (int round = 0; round < 20_000; round++) {
      byte[] input = sample.clone();
      if (round % 10 == 0) {
        random.nextBytes(input);
      }
      for (int left = random.nextInt(3); left >= 0; left--) {
        input[random.nextInt(input.length)] = (byte) random.nextInt(256);
      }
      try {
        lastText(withGoodChecksums(input));
      } catch (IOException declared) {
        complaints.add(String.valueOf(declared.getMessage()));
      }
    }
    assertThat(complaints)
        .containsExactlyInAnyOrder("Not a journal of version 1", "Malformed record");
  }

  /** Lets damage get past the checksums, to the code behind them. */
  private static byte[] withGoodChecksums(byte[] journal) {
    ByteBuffer bytes = ByteBuffer.wrap(journal);
    CRC32 checksum = new CRC32();
    for (int at = Format.MAGIC.length(); at + 9 <= journal.length; ) {
      int size = bytes.getInt(at + 1);
      if (size < 0 || size > journal.length - at - 9) {
        break;
      }
      checksum.update(journal, at, 5 + size);
      bytes.putInt(at + 5 + size, (int) checksum.getValue());
      at += 9 + size;
    }
    return journal;
  }
}
