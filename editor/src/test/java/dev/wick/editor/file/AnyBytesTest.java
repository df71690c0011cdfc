package dev.wick.editor.file;

import static dev.wick.editor.coding.AwkwardBytes.PIECES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnyBytesTest {
  @Test
  void anyBytesEditedInOnePlaceDifferOnlyThere(@TempDir Path dir) throws IOException {
    Random random = new Random(2);
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(setq make-backup-files nil)");
      for (int round = 0; round < 150; round++) {
        assertEditChangesOnePlace(editor, dir.resolve("f" + round), octets(random), random);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Prose.class)
  void damagedTextInAnyDetectedEncodingDiffersOnlyWhereItWasEdited(Prose prose, @TempDir Path dir)
      throws IOException {
    Random random = new Random(prose.name().hashCode());
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(setq make-backup-files nil)");
      for (int round = 0; round < 6; round++) {
        byte[] bytes = prose.bytes((prose.text + (round % 2 == 0 ? "\n" : "\r\n")).repeat(8));
        for (int damage = 0; damage < round / 2; damage++) {
          bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        String before = new String(bytes, StandardCharsets.ISO_8859_1);
        assertEditChangesOnePlace(editor, dir.resolve("f" + round), before, random);
      }
    }
  }

  private static void assertEditChangesOnePlace(
      HeadlessEditor editor, Path file, String before, Random random) throws IOException {
    Files.writeString(file, before, StandardCharsets.ISO_8859_1);

    String coding =
        editor
            .eval(
                """
                (with-current-buffer (find-file-noselect "%s")
                  (goto-char (1+ (mod %d (1+ (buffer-size)))))
                  (insert "<EDIT>")
                  (save-buffer)
                  (prog1 (symbol-name buffer-file-coding-system) (kill-buffer)))"""
                    .formatted(file.getFileName(), random.nextInt(1000)))
            .asString();

    String edit = "<EDIT>";
    if (coding.startsWith("utf-16")) {
      edit = edit.replaceAll("[<A-Z>]", coding.startsWith("utf-16le") ? "$0\0" : "\0$0");
    }
    String after = Files.readString(file, StandardCharsets.ISO_8859_1);
    // ASCII in the middle of ISO-2022-JP needs a shift out and a shift back.
    String shifted = "\033(B" + edit + "\033$B";
    assertThat(after).containsOnlyOnce(edit);
    assertThat(List.of(after.replace(edit, ""), after.replace(shifted, ""))).contains(before);
  }

  /** Draws on a few kinds of piece only, so that pure CR LF and pure UTF-8 come up too. */
  private static String octets(Random random) {
    int[] kinds = random.ints(1 + random.nextInt(4), 0, PIECES.size()).toArray();
    StringBuilder octets = new StringBuilder();
    for (int count = random.nextInt(12); count > 0; count--) {
      octets.append(PIECES.get(kinds[random.nextInt(kinds.length)]));
      if (random.nextInt(20) == 0) {
        octets.append((char) random.nextInt(256));
      }
    }
    return octets.toString();
  }

  @Test
  void aCharacterThatLatin1LacksBringsAQuestion(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("old"), "café\r\n", StandardCharsets.ISO_8859_1);
    try (HeadlessEditor editor = Folders.editorIn(dir).arguments("old").start()) {
      editor.type("€").keys("C-x C-s");
      assertThat(editor.echoArea()).startsWith("iso-latin-1 cannot encode €; write UTF-8");

      editor.keys("n");
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).isEqualTo("café\r\n");

      editor.keys("C-x C-s y");
      assertThat(Files.readString(file)).isEqualTo("€café\r\n");
      assertThat(Files.readString(dir.resolve("old~"), StandardCharsets.ISO_8859_1))
          .isEqualTo("café\r\n");
    }
  }

  @Test
  void aNameThatIsNotUtf8CanBeListedVisitedAndSaved(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(Path.of(URI.create(dir.toUri() + "a%FF%C3%A9")), "old");
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      editor.eval("(find-file (car (directory-files \".\" t \"^a\")))");
      editor.type("not ").keys("C-x C-s");
    }
    assertThat(file).hasContent("not old");
    assertThat(Path.of(URI.create(dir.toUri() + "a%FF%C3%A9~"))).hasContent("old");
  }

  @Test
  void loadDecodesAsVisitingDoes(@TempDir Path dir) throws IOException {
    Files.writeString(dir.resolve("bom.el"), "\uFEFF(setq one \"é\r\n\")\r\n");
    Files.writeString(dir.resolve("old.el"), "(setq two \"é\n\")", StandardCharsets.ISO_8859_1);
    try (HeadlessEditor editor = Folders.editorIn(dir).start()) {
      String both = "(load-file \"bom.el\") (load-file \"old.el\") (concat one two)";

      assertThat(editor.eval(both).asString()).isEqualTo("é\né\n");
    }
  }
}
