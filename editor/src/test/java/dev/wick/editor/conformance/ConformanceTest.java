package dev.wick.editor.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;

/** Runs every case file, or those whose names contain the system property {@code cases}. */
final class ConformanceTest {
  private static final Path FOLDER = Path.of("src/test/resources/conformance").toAbsolutePath();
  private static final Path HARNESS = FOLDER.resolve("harness.el");
  private static final Path DIFFERENCES = FOLDER.resolve("known-differences.txt");
  private static final int NAME_LENGTH = 100;

  @TempDir(factory = OutsideTmp.class)
  Path scratch;

  @TestFactory
  Stream<DynamicNode> wickAgreesWithGnuEmacs() throws IOException {
    return allFiles("nil");
  }

  @TestFactory
  Stream<DynamicNode> wickAgreesWithGnuEmacsWhenEverythingIsCompiled() throws IOException {
    return allFiles("(setq wick-compile-threshold 0)");
  }

  private Stream<DynamicNode> allFiles(String setUp) throws IOException {
    List<KnownDifference> differences = KnownDifference.read(DIFFERENCES);
    String wanted = System.getProperty("cases", "");
    return caseFiles().stream()
        .filter(file -> file.getFileName().toString().contains(wanted))
        .map(
            file ->
                DynamicContainer.dynamicContainer(
                    file.getFileName().toString(), tests(file, setUp, differences)));
  }

  @Test
  void eachKnownDifferenceNamesExactlyOneCase() throws IOException {
    for (KnownDifference difference : KnownDifference.read(DIFFERENCES)) {
      Path file = FOLDER.resolve(difference.file());
      assertThat(Case.read(file))
          .as(difference.fragment())
          .filteredOn(example -> difference.covers(file, example))
          .hasSize(1);
    }
  }

  @Test
  void aCaseThatEndsTheEditorDoesNotHideTheNext() throws Exception {
    List<Case> cases =
        Stream.of("(+ 1 2)", "(kill-emacs 0)", "(car 1)", "default-directory")
            .map(source -> new Case(1, source, ""))
            .toList();

    assertThat(CaseRunner.outcomes(HARNESS, "nil", cases, scratch))
        .containsExactly(
            "3",
            "<ended or hung the editor> ",
            "!(wrong-type-argument listp 1)",
            "\"/CASE/work/\"");
  }

  private static List<Path> caseFiles() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .filter(file -> file.toString().endsWith(".el") && !file.equals(HARNESS))
          .sorted()
          .toList();
    }
  }

  private Stream<DynamicTest> tests(Path file, String setUp, List<KnownDifference> differences) {
    try {
      List<Case> cases = Case.read(file);
      List<String> outcomes = CaseRunner.outcomes(HARNESS, setUp, cases, scratch);
      return IntStream.range(0, cases.size())
          .mapToObj(index -> test(file, cases.get(index), outcomes.get(index), differences));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot run " + file, e);
    }
  }

  private static DynamicTest test(
      Path file, Case example, String outcome, List<KnownDifference> differences) {
    String name = file.getFileName() + ":" + example.line() + " " + example.summary();
    return DynamicTest.dynamicTest(
        name.substring(0, Math.min(name.length(), NAME_LENGTH)),
        () -> {
          for (KnownDifference difference : differences) {
            if (difference.covers(file, example)) {
              assertThat(outcome)
                  .as("listed as a known difference: %s", name)
                  .isNotEqualTo(example.expected());
              abort(difference.reason());
            }
          }
          assertThat(outcome).as("%s", name).isEqualTo(example.expected());
        });
  }

  /** Files under /tmp get no backups, so the cases need another place. */
  static final class OutsideTmp implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext context)
        throws IOException {
      Path shared = Path.of("/var/tmp");
      return Files.createTempDirectory(
          Files.isWritable(shared) ? shared : Path.of("target").toAbsolutePath(), "wick");
    }
  }
}
