package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples of the README and the manual, and checks its links and generated pages. */
final class ManualExamplesIT {
  private static final Path LAUNCHER =
      Path.of(System.getProperty("wick.launcher")).toAbsolutePath();

  private static final Path DOCS = Path.of("../docs");
  private static final Path TESTING = DOCS.resolve("testing.md");
  private static final Path README = Path.of("../README.md");

  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]+))?\\)");

  private static final String JAVA_PROGRAM =
      """
      import static org.assertj.core.api.Assertions.assertThat;
      import dev.wick.editor.headless.HeadlessEditor;
      import dev.wick.lisp.Lisp;
      import java.nio.file.Path;
      import java.time.Duration;
      import java.util.List;
      import javax.script.ScriptEngineManager;

      class Example {
        public static void main(String[] words) throws Exception {
          Path folder = Path.of("").toAbsolutePath();
          %s
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theJavaExamplesPass() throws Exception {
    Files.writeString(
        folder.resolve("Example.java"),
        JAVA_PROGRAM.formatted(examples(TESTING, "java") + examples(README, "java")));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    run(java, "-cp", System.getProperty("java.class.path"), "Example.java");
  }

  @Test
  void theErtExamplePasses() throws Exception {
    Files.writeString(folder.resolve("tests.el"), examples(TESTING, "elisp"));

    assertThat(
            run(
                LAUNCHER.toString(),
                "--batch",
                "-l",
                "tests.el",
                "-f",
                "ert-run-tests-batch-and-exit"))
        .contains("1 results as expected");
  }

  @Test
  void theExamplesForInitFilesHaveNoProblem() throws Exception {
    Files.writeString(
        folder.resolve("init.el"),
        examples(README, "elisp") + examples(DOCS.resolve("customising.md"), "elisp"));

    assertThat(run(LAUNCHER.toString(), "--init-directory", ".", "--check-init"))
        .doesNotContain("init.el:");
  }

  @Test
  void theNewCommandAndModeWork() throws IOException {
    try (HeadlessEditor editor = HeadlessEditor.builder().start()) {
      editor.eval(examples(DOCS.resolve("architecture.md"), "elisp"));
      editor.keys("C-x C-f a.todo RET C-u 3 C-x _").type("TODO");

      assertThat(editor.screen()).startsWith("---\nTODO").contains("(Todo");
      assertThat(editor.faceAt(1, 0)).isNotEqualTo(editor.faceAt(0, 0));
    }
  }

  @Test
  void thePrimitiveIsQuotedFromTheSource() throws IOException {
    assertThat(Path.of("src/main/java/dev/wick/editor/buffer/LineBuiltins.java"))
        .content()
        .contains(examples(DOCS.resolve("architecture.md"), "java").indent(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"using.md", "customising.md", "lisp.md", "testing.md"})
  void theCommandsPrintWhatThePageShows(String page) throws Exception {
    StringBuilder script = new StringBuilder("PATH=$0:$PATH\n");
    StringBuilder shown = new StringBuilder();
    for (String line : examples(DOCS.resolve(page), "console").lines().toList()) {
      if (line.startsWith("$ ")) {
        script.append(line.substring(2)).append('\n');
      } else {
        shown.append(line).append('\n');
      }
    }

    assertThat(run("sh", "-ec", script.toString(), LAUNCHER.getParent().toString()))
        .isEqualTo(shown.toString());
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages;
    try (Stream<Path> listing = Files.list(DOCS)) {
      pages = Stream.concat(Stream.of(README), listing).toList();
    }
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theListsOfKeysAndFunctionsAreCurrent() throws Exception {
    Path root = Path.of("..").toAbsolutePath();

    run(LAUNCHER.toString(), "-Q", "--script", root.resolve("tools/reference.el").toString(), ".");

    for (String page : List.of("keys.md", "functions.md")) {
      assertThat(root.resolve("docs").resolve(page))
          .as("update with: bin/wick -Q --script tools/reference.el docs")
          .hasSameBinaryContentAs(folder.resolve(page));
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ |[,.`]", "").replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static String examples(Path file, String language) throws IOException {
    String page = Files.readString(file);
    List<String> blocks =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(blocks).isNotEmpty();
    return String.join("\n", blocks);
  }

  /** Returns what the command printed, and fails unless it succeeded. */
  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
