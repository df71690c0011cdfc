package dev.wick.lisp.builtin.language;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wick.lisp.Lisp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
  @Test
  void theEngineAloneRefusesAFileThatIsNotUtf8AndSaysSo(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("latin.el"), new byte[] {'"', (byte) 0xE9, '"'});

    try (Lisp lisp = Lisp.create()) {
      assertThatThrownBy(() -> lisp.evalAndPrint("(load \"" + file + "\")"))
          .hasMessageContainingAll("Not valid UTF-8", file.toString());
    }
  }
}
