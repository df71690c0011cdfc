package dev.wick.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles built-ins as a contributor would, to see which signatures fail the build. */
class BuiltinSignatureTest {
  private static final String MARK = "@Builtin(name = \"f\", doc = \"Do it.\") ";

  @TempDir Path folder;

  @Test
  void aWellFormedBuiltinCompiles() throws IOException {
    assertThat(errorsFor(MARK + "static void f(long a, @Opt @Nullable Long b, Object... c) {}"))
        .isEmpty();
  }

  @Test
  void anInstanceMethodIsRefused() throws IOException {
    assertThat(errorsFor(MARK + "void f() {}"))
        .containsExactly("A built-in must be static, and not private");
  }

  @Test
  void aBlankDocstringIsRefused() throws IOException {
    assertThat(errorsFor("@Builtin(name = \"f\", doc = \" \") static void f() {}"))
        .containsExactly("A built-in needs a docstring");
  }

  @Test
  void anOptionalArgumentThatCannotBeNilIsRefused() throws IOException {
    assertThat(errorsFor(MARK + "static void f(@Opt long count) {}"))
        .containsExactly("Optional count must be @Nullable");
  }

  @Test
  void aTypeWithoutAConversionIsRefused() throws IOException {
    assertThat(errorsFor(MARK + "static void f(Thread thread) {}"))
        .containsExactly("java.lang.Thread needs a static method fromLisp");
  }

  @Test
  void aNameThatIsTakenIsRefused() throws IOException {
    assertThat(errorsFor(MARK + "static void f() {}" + MARK + "static void g() {}"))
        .containsExactly("Another built-in is named f");
  }

  private List<String> errorsFor(String members) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Sample.java"),
            """
            package sample;
            import dev.wick.lisp.annotation.*;
            import org.jspecify.annotations.Nullable;
            class Sample { %s }
            """
                .formatted(members));

    List<String> options =
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "-processor",
            "dev.wick.lisp.processor.BuiltinProcessor",
            "-d",
            folder.toString(),
            "-Awick.index=sample.Table");
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {

      compiler
          .getTask(null, files, findings, options, null, files.getJavaFileObjects(source))
          .call();
    }
    return findings.getDiagnostics().stream()
        .filter(finding -> finding.getKind() == Diagnostic.Kind.ERROR)
        .map(finding -> finding.getMessage(Locale.ROOT))
        .toList();
  }
}
