package dev.wick.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import dev.wick.lisp.Lisp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the Lisp checker on all the project's Lisp. */
final class BundledLispTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final List<String> MODULES = List.of("lisp-engine", "keymaps", "editor");

  @Test
  void bundledLispHasNoFindings() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String module : MODULES) {
      files.addAll(lispIn(module + "/src/main/lisp"));
    }

    assertThat(findingsInAnEditor(report(files, "bundled"))).isEmpty();
  }

  @Test
  void theEnginesLispNeedsNoEditor() throws IOException {
    try (Lisp lisp = Lisp.create()) {
      String printed = lisp.evalAndPrint(report(lispIn("lisp-engine/src/main/lisp"), "bundled"));

      assertThat(printed.replace(ROOT + "/", "")).isEqualTo("\"\"");
    }
  }

  @Test
  void theSampleInitFileAndTheLispOfTestsHaveNoFindings() throws IOException {
    List<Path> files = new ArrayList<>(lispIn("sample-init"));
    for (String module : MODULES) {
      files.addAll(lispIn(module + "/src/test"));
    }

    assertThat(findingsInAnEditor(report(files, "plain"))).isEmpty();
  }

  private static String findingsInAnEditor(String report) {
    try (HeadlessEditor editor = HeadlessEditor.builder().timeout(Duration.ofMinutes(4)).start()) {
      return editor.eval(report).asString().replace(ROOT + "/", "");
    }
  }

  /** Libraries come last, so that what they load cannot hide a fault in preloaded Lisp. */
  private static String report(List<Path> files, String rules) {
    assertThat(files).isNotEmpty();
    return files.stream()
        .sorted(Comparator.comparing(file -> hasPart(file, "library")))
        .map(file -> '"' + file.toString().replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(" ", "(checker--report '(", ") '" + rules + ")"));
  }

  private static List<Path> lispIn(String folder) throws IOException {
    if (!Files.isDirectory(ROOT.resolve(folder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(file -> file.toString().endsWith(".el") && !hasPart(file, "target"))
          .filter(file -> !hasPart(file, "conformance") || file.endsWith("harness.el"))
          .sorted()
          .toList();
    }
  }

  private static boolean hasPart(Path file, String name) {
    return ("/" + ROOT.relativize(file)).contains("/" + name + "/");
  }
}
