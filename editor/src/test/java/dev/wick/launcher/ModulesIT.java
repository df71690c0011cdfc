package dev.wick.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Uses the jars as a program that is itself a module would. */
final class ModulesIT {
  private static final Path EDITOR = Path.of("target/wick.jar");
  private static final Path LIBRARIES = Path.of("target/lib");

  @Test
  void onlyTheApiIsExported() {
    assertThat(ModuleFinder.of(EDITOR, LIBRARIES).findAll())
        .flatExtracting(module -> module.descriptor().exports())
        .filteredOn(export -> !export.isQualified() && export.source().startsWith("dev.wick"))
        .extracting(Exports::source)
        .containsExactlyInAnyOrder("dev.wick.lisp", "dev.wick.editor.headless");
  }

  @Test
  void compiledLispAndHeadlessEditorsRunOnTheModulePath() throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + EDITOR + File.pathSeparator + LIBRARIES,
                "--module=dev.wick.editor/dev.wick.editor.Main",
                "--batch",
                "--eval",
                """
                (with-headless-editor (editor)
                  (princ (headless-eval editor '(with-temp-buffer
                                                  (dotimes (_ 5000) (insert (kbd "a")))
                                                  (buffer-size)))))""")
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("5000");
  }
}
