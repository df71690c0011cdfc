package dev.wick.editor.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EncodingsTest {
  @ParameterizedTest
  @EnumSource(Prose.class)
  void aTextFileAndAnInitFileReadTheSameInEveryEncoding(Prose prose, @TempDir Path dir)
      throws IOException {
    String text = (prose.text + "\n").repeat(3);
    String init = "(setq greeting \"" + text + "\")\n";
    Files.write(dir.resolve("notes"), prose.bytes(text.replace("\n", "\r\n")));
    Files.write(dir.resolve("init.el"), prose.bytes(init.replace("\n", "\r\n")));

    try (HeadlessEditor editor =
        Folders.editorIn(dir).arguments("-l", "init.el", "notes").start()) {
      assertThat(editor.eval("(symbol-name buffer-file-coding-system)").asString())
          .isEqualTo(prose.coding + "-dos");
      assertThat(editor.eval("(buffer-string)").asString()).isEqualTo(text);
      assertThat(editor.eval("greeting").asString()).isEqualTo(text);
    }
  }

  @Test
  void everyCodePageWritesBackAnyBytesThatItRead(@TempDir Path dir) {
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      String lossy =
          """
          (let ((bytes (apply #'unibyte-string
                              (mapcan (lambda (byte) (list byte (% (* byte 7) 256) byte byte))
                                      (number-sequence 0 255)))))
            (format "%s" (seq-remove
                          (lambda (coding)
                            (or (not (coding-system-get coding :ascii-compatible-p))
                                (coding-system-equal coding 'undecided)
                                (equal bytes (encode-coding-string
                                              (decode-coding-string bytes coding) coding))))
                          (coding-system-list t))))""";

      assertThat(editor.eval(lossy).asString()).isEqualTo("nil");
    }
  }

  @Test
  void aFileIsReadAgainAndSavedInTheEncodingsThatTheUserNames(@TempDir Path dir)
      throws IOException {
    Path file = Files.writeString(dir.resolve("old"), "\304\301\r\n", ISO_8859_1);
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("old").start()) {
      editor.keys("C-x RET r").type("koi8-r").keys("RET").type("yes").keys("RET");
      editor.eval("(revert-buffer t t)");
      assertThat(editor.eval("(buffer-string)").asString()).isEqualTo("да\n");
      assertThat(editor.eval("(format-mode-line \"%Z\")").asString()).isEqualTo("R(DOS)");

      editor.keys("C-x RET f").type("utf-8-unix").keys("RET C-x C-s");
    }
    assertThat(Files.readString(file)).isEqualTo("да\n");
  }

  @Test
  void anEncodingGivenAsAPrefixHoldsForOneCommand(@TempDir Path dir) throws IOException {
    Files.writeString(dir.resolve("old"), "\304\301", ISO_8859_1);
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.keys("C-x RET c").type("koi8-r").keys("RET C-x C-f").type("old").keys("RET");
      editor.keys("C-x i").type("old").keys("RET");

      assertThat(editor.eval("(buffer-string)").asString()).isEqualTo("ÄÁда");
    }
  }

  @Test
  void aNewCookieDecidesTheSaveButOneThatAMarkOverruledDoesNot(@TempDir Path dir)
      throws IOException {
    String cookie = "-*- coding: latin-1 -*-";
    Path plain = Files.writeString(dir.resolve("plain"), "é\n");
    Path marked = Files.writeString(dir.resolve("marked"), "\uFEFF" + cookie + "é\n");
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("plain").start()) {
      editor.type(cookie).keys("C-x C-s");
      editor.eval("(find-file \"marked\")");
      editor.type(">").keys("C-x C-s");
    }
    assertThat(Files.readString(plain, ISO_8859_1)).isEqualTo(cookie + "é\n");
    assertThat(Files.readString(marked)).isEqualTo("\uFEFF>" + cookie + "é\n");
  }
}
