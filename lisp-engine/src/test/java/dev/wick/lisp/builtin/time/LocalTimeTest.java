package dev.wick.lisp.builtin.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.lisp.Lisp;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalTimeTest {
  private static final Instant NOW = Instant.parse("2024-03-05T06:03:07.250Z");

  private static Lisp start(Map<String, String> variables) {
    return Lisp.builder().environment(variables).clock(InstantSource.fixed(NOW)).start();
  }

  /** Returns a zone file that goes from OLD to NEW at second 1000, and has a rule after 2000. */
  private static byte[] zoneFile() {
    ByteBuffer file = ByteBuffer.allocate(200);
    byte[] magic = "TZif2".getBytes(StandardCharsets.US_ASCII);
    file.put(magic).position(44).put(magic).position(44 + 32).putInt(2).putInt(2).putInt(8);
    file.putLong(1000).putLong(2000).put((byte) 1).put((byte) 0);
    file.putInt(60).put((byte) 0).put((byte) 0).putInt(120).put((byte) 1).put((byte) 4);
    file.put("OLD\0NEW\0\nEND-3\n".getBytes(StandardCharsets.US_ASCII));
    return Arrays.copyOf(file.array(), file.position());
  }

  @Test
  void theClockAndTheZoneComeFromTheEnvironment() {
    assertThat(
            start(Map.of("TZ", "JST-9"))
                .evalAndPrint("(list (current-time) (format-time-string \"%T.%3N %Z\"))"))
        .isEqualTo("((26086 46491 250000 0) \"15:03:07.250 JST\")");
  }

  @Test
  void settingTheZoneChangesLocalTime() {
    assertThat(
            start(Map.of("TZ", "JST-9"))
                .evalAndPrint("(set-time-zone-rule \"EST5\") (current-time-string)"))
        .isEqualTo("\"Tue Mar  5 01:03:07 2024\"");
  }

  @Test
  void aNamedZoneFollowsItsFileAndThenTheFilesRule(@TempDir Path database) throws IOException {
    Files.write(database.resolve("Town"), zoneFile());

    assertThat(
            start(Map.of("TZDIR", database.toString(), "TZ", "Town"))
                .evalAndPrint("(mapcar #'current-time-zone '(999 1000 2000))"))
        .isEqualTo("((60 \"OLD\") (120 \"NEW\") (10800 \"END\"))");
  }

  @Test
  void aTruncatedZoneFileIsAnErrorThatNamesIt(@TempDir Path database) throws IOException {
    Path file = Files.write(database.resolve("Town"), Arrays.copyOf(zoneFile(), 100));

    assertThatThrownBy(() -> start(Map.of("TZ", ":" + file)).evalAndPrint("(current-time-zone)"))
        .hasMessageContainingAll("Damaged", file.toString());
  }

  @Test
  void secondsAreRoundedBeforeTheyAreSharedAmongUnits() {
    assertThat(
            start(Map.of())
                .evalAndPrint(
                    "(mapcar (lambda (s) (format-seconds \"%m:%,1s\" s)) '(59.84 59.96))"))
        .isEqualTo("(\"0:59.8\" \"1:0.0\")");
  }
}
