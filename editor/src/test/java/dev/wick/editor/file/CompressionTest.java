package dev.wick.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompressionTest {
  @Test
  void savingPacksTheTextAndKeepsABackup(@TempDir Path dir) throws IOException {
    Path file = pack(dir.resolve("notes.txt.gz"), "café\r\n");
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments(file.toString()).start()) {
      editor.type("un ").keys("C-x C-s");

      assertThat(editor.text()).isEqualTo("un café\n");
      assertThat(editor.screen()).contains("(Text");
    }
    assertThat(unpack(file)).isEqualTo("un café\r\n");
    assertThat(unpack(dir.resolve("notes.txt.gz~"))).isEqualTo("café\r\n");
  }

  @Test
  void aCookieAtTheFarEndDecidesForTheWholeFileAndForAPart(@TempDir Path dir) throws IOException {
    pack(
        dir.resolve("long.gz"),
        "é\n" + "line\n".repeat(60_000) + "Local Variables:\ncoding: latin-1\nEnd:\n");
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("long.gz").start()) {
      assertThat(editor.eval("(buffer-substring 1 3)").asString()).isEqualTo("Ã©");
      String part = "(with-temp-buffer (insert-file-contents \"long.gz\" nil 0 2) (buffer-string))";
      assertThat(editor.eval(part).asString()).isEqualTo("Ã©");
    }
  }

  @Test
  void appendedLispLoadsWithTheRest(@TempDir Path dir) throws IOException {
    pack(dir.resolve("hello.el.gz"), "(insert \"one\")");
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(append-to-file \"(insert ?2)\" nil \"hello.el.gz\")");
      editor.eval("(progn (erase-buffer) (load (expand-file-name \"hello\")))");

      assertThat(editor.text()).isEqualTo("one2");
    }
  }

  @Test
  void aDamagedFileGetsAnErrorAndNoBuffer(@TempDir Path dir) throws IOException {
    byte[] whole = Files.readAllBytes(pack(dir.resolve("whole.gz"), "text"));
    byte[] followed = Arrays.copyOf(whole, whole.length + 1);
    followed[whole.length] = whole[0];
    Files.write(dir.resolve("short.gz"), Arrays.copyOf(whole, whole.length - 3));
    Files.write(dir.resolve("long.gz"), followed);
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      assertThat(editor.keys("C-x C-f").type("short.gz").keys("RET").screen())
          .contains("ends too soon");
      assertThat(editor.keys("C-x C-f").type("long.gz").keys("RET").screen())
          .contains("Other data follows");
      assertThat(editor.screen()).contains("*scratch*");
    }
  }

  private static Path pack(Path file, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(UTF_8));
    }
    return file;
  }

  private static String unpack(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
