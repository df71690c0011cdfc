package dev.wick.editor.modes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wick.editor.headless.HeadlessEditor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The major modes for C, C++, Java, JSON and shell scripts. */
final class BraceAndShellModesTest {
  private final HeadlessEditor editor = HeadlessEditor.builder().start();

  @AfterEach
  void closeEditor() {
    editor.close();
  }

  @ParameterizedTest
  @CsvSource({
    "a.h, '', c-mode",
    "a.cpp, '', c++-mode",
    "A.java, '', java-mode",
    "a.json, '', js-json-mode",
    ".bashrc, '', sh-mode",
    "run, #!/usr/bin/env bash, sh-mode"
  })
  void theNameOrTheInterpreterChoosesTheMode(
      String name, String text, String mode, @TempDir Path folder) throws IOException {
    editor.keys("C-x C-f").type(Files.writeString(folder.resolve(name), text).toString());

    assertThat(editor.keys("RET").eval("major-mode")).hasToString(mode);
  }

  @ParameterizedTest
  @CsvSource({
    "c-mode, sample.c",
    "c++-mode, sample.cpp",
    "java-mode, sample.java.txt",
    "json-mode, sample.json",
    "sh-mode, sample.sh"
  })
  void strippedIndentationComesBack(String mode, String name) throws IOException {
    String sample = sample(name);

    edit(mode, sample.replaceAll("(?m)^ +", "")).keys("C-x h C-M-\\");

    assertThat(editor.text()).isEqualTo(sample);
  }

  @ParameterizedTest
  @CsvSource({
    "c-mode, sample.c, <stdio, string",
    "c-mode, sample.c, #define, preprocessor",
    "c-mode, sample.c, count, function-name",
    "c-mode, sample.c, limit, variable-name",
    "c-mode, sample.c, switch, keyword",
    "c++-mode, sample.cpp, long, type",
    "c++-mode, sample.cpp, private, keyword",
    "java-mode, sample.java.txt, A sample, doc",
    "java-mode, sample.java.txt, unbalanced, string",
    "java-mode, sample.java.txt, size, function-name",
    "java-mode, sample.java.txt, The rest, comment",
    "json-mode, sample.json, name, variable-name",
    "json-mode, sample.json, brace, string",
    "sh-mode, sample.sh, greet, function-name",
    "sh-mode, sample.sh, fine, comment",
    "sh-mode, sample.sh, if it, string",
    "sh-mode, sample.sh, esac, keyword"
  })
  void textHasTheFaceOfItsRole(String mode, String name, String text, String face)
      throws IOException {
    String sample = sample(name);
    edit(mode, sample).eval("(font-lock-ensure)");

    assertThat(editor.eval("(get-text-property " + (sample.indexOf(text) + 1) + " 'face)"))
        .hasToString("font-lock-" + face + "-face");
  }

  @ParameterizedTest
  @CsvSource({"c-mode, /* x */", "c++-mode, // x", "java-mode, // x", "sh-mode, # x"})
  void aLineIsCommentedAndUncommented(String mode, String commented) {
    assertThat(edit(mode, "x").keys("C-x h M-;").text()).isEqualTo(commented);
    assertThat(editor.keys("C-x h M-;").text()).isEqualTo("x");
  }

  @Test
  void fillingABlockCommentKeepsItsStarsAndTagsAndTheCodeAroundIt() {
    edit("java-mode", "int a;\n/**\n * one two\n * three four five\n * @return six\n */\nint b;\n");

    editor.eval("(setq fill-column 18) (search-backward \"three\")");

    assertThat(editor.keys("M-q M-< M-q").text())
        .isEqualTo("int a;\n/**\n * one two three\n * four five\n * @return six\n */\nint b;\n");
  }

  @Test
  void aBlockCommentIsFilledFromJustAfterItsEnd() {
    edit("java-mode", "/** one two three four */");

    editor.eval("(setq fill-column 18)");

    assertThat(editor.keys("M-> M-q").text()).isEqualTo("/** one two three\n * four */");
  }

  @Test
  void aBrokenLineGoesOnWithItsKindOfComment() {
    assertThat(edit("java-mode", "/** a").keys("M-j b").text()).isEqualTo("/** a\n * b");
  }

  @Test
  void bothKindsOfCommentAreRemovedTogether() {
    assertThat(edit("java-mode", "// a\n/* b */\n").keys("C-x h M-;").text()).isEqualTo("a\nb\n");
  }

  @Test
  void typedCodeIsIndentedByTheOffsetThatTheCommonHookSets() {
    editor.eval("(add-hook 'c-mode-common-hook (lambda () (setq c-basic-offset 2)))");

    edit("java-mode", "").type("class A {").keys("RET").type("int a;").keys("RET").type("}");

    assertThat(editor.text()).isEqualTo("class A {\n  int a;\n}");
    assertThat(editor.eval("(default-value 'c-basic-offset)")).hasToString("4");
  }

  @Test
  void aHereDocumentEndsOnceItsLastLineIsTyped() {
    edit("sh-mode", "").eval("(setq-local sh-basic-offset 3)");

    for (String line : "if a; then|cat <<E|it's|E|b|fi".split("\\|", -1)) {
      editor.type(line).keys("RET");
    }

    assertThat(editor.text()).isEqualTo("if a; then\n   cat <<E\nit's\nE\n   b\nfi\n");
  }

  @ParameterizedTest
  @CsvSource({
    "c-mode, sample.c, goto, 'static int\ncount', 'return total;\n}\n'",
    "c++-mode, sample.cpp, auto, '        Box(', '000;\n        }\n'",
    "java-mode, sample.java.txt, stop, '    @Override', 'return 0;\n    }\n'",
    "sh-mode, sample.sh, elif, greet, 'fi\n}\n'"
  })
  void defunMotionFindsTheEnclosingFunction(
      String mode, String name, String inside, String start, String end) throws IOException {
    String sample = sample(name);
    edit(mode, sample).eval("(goto-char " + (sample.indexOf(inside) + 1) + ")");

    assertThat(editor.keys("C-M-a").textWithPoint()).contains("¦" + start);
    assertThat(editor.keys("C-M-e").textWithPoint()).contains(end + "¦");
  }

  private HeadlessEditor edit(String mode, String text) {
    editor.eval("(switch-to-buffer \"sample\") (" + mode + ") (setq indent-tabs-mode nil)");
    editor.eval("(insert \"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")");
    return editor;
  }

  private static String sample(String name) throws IOException {
    try (InputStream in = BraceAndShellModesTest.class.getResourceAsStream("/language/" + name)) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    }
  }
}
