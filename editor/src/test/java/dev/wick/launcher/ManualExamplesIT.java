package dev.wick.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the README and the page on testing, and checks the generated pages. */
final class ManualExamplesIT {
  private static final Path LAUNCHER =
      Path.of(System.getProperty("wick.launcher")).toAbsolutePath();

  private static final Path MANUAL = Path.of("../docs/testing.md");
  private static final Path README = Path.of("../README.md");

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
        JAVA_PROGRAM.formatted(examples(MANUAL, "java") + examples(README, "java")));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    run(java, "-cp", System.getProperty("java.class.path"), "Example.java");
  }

  @Test
  void theErtExamplePasses() throws Exception {
    Files.writeString(folder.resolve("tests.el"), examples(MANUAL, "elisp"));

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
  void theReadmesInitFileHasNoProblem() throws Exception {
    Files.writeString(folder.resolve("init.el"), examples(README, "elisp"));

    run(LAUNCHER.toString(), "--init-directory", ".", "--check-init");
  }

  @Test
  void theShellExamplePasses() throws Exception {
    Files.createSymbolicLink(folder.resolve("bin"), LAUNCHER.getParent());

    assertThat(run("sh", "-ec", examples(MANUAL, "sh"))).contains("Wrote ");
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
