package dev.wick.editor.conformance;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.host.Environment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates cases in a batch editor in this process, and in a new one after a case ends it. */
final class CaseRunner {
  private static final Pattern REPORT = Pattern.compile("@@case (\\d+) (.*)", Pattern.DOTALL);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Path harness;
  private final String setUp;
  private final List<Case> cases;
  private final List<String> outcomes = new ArrayList<>();

  private CaseRunner(Path harness, String setUp, List<Case> cases) {
    this.harness = harness;
    this.setUp = setUp;
    this.cases = cases;
  }

  /**
   * Returns the outcome of each case, in order, after the form {@code setUp}. Their files go under
   * {@code scratch}.
   */
  static List<String> outcomes(Path harness, String setUp, List<Case> cases, Path scratch)
      throws IOException, InterruptedException {
    CaseRunner runner = new CaseRunner(harness, setUp, cases);
    while (runner.outcomes.size() < cases.size()) {
      runner.runRemaining(Files.createTempDirectory(scratch, "cases").toRealPath());
    }
    return runner.outcomes;
  }

  private void runRemaining(Path root) throws IOException, InterruptedException {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Environment environment = environment(root, errors);
    Editor editor = new Editor(environment, FrontEnd.batch(environment.clock()));
    List<String> arguments =
        List.of(
            "-Q",
            "--batch",
            "--eval",
            setUp,
            "-l",
            harness.toString(),
            "-l",
            script(root).toString());
    Thread thread = LispThread.start("conformance", () -> editor.run(arguments));
    for (int seen = -1; thread.isAlive() && seen != errors.size(); ) {
      seen = errors.size();
      thread.join(PATIENCE.toMillis());
    }
    editor.lisp().requestHalt();
    editor.loop().alarm().ring();
    thread.join(PATIENCE.toMillis());
    collect(NativeNames.fromBytes(errors.toByteArray()), root);
  }

  private static Environment environment(Path root, OutputStream errors) throws IOException {
    Map<String, String> variables =
        Map.of(
            "HOME",
            Files.createDirectory(root.resolve("home")).toString(),
            "TMPDIR",
            Files.createDirectory(root.resolve("tmp")).toString(),
            "PATH",
            System.getenv("PATH"),
            "TZ",
            "UTC",
            "LC_ALL",
            "C.UTF-8",
            "WICK_UMASK",
            "0022");
    return new Environment(
        variables,
        root,
        InstantSource.system(),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        errors);
  }

  private Path script(Path root) throws IOException {
    StringBuilder script = new StringBuilder(";; -*- lexical-binding: t; coding: utf-8 -*-\n");
    for (int index = outcomes.size(); index < cases.size(); index++) {
      Path folder = Files.createDirectories(root.resolve("c" + index).resolve("work"));
      script.append(
          "(case--run %d %s %s)\n"
              .formatted(index, quoted(folder + "/"), quoted(cases.get(index).source())));
    }
    return Files.writeString(root.resolve("script.el"), script);
  }

  private void collect(String errors, Path root) {
    String lastWords = "";
    for (String line : errors.split("\n", -1)) {
      Matcher report = REPORT.matcher(line);
      if (report.matches()) {
        String outcome = rename(report.group(2), root + "/c" + report.group(1), "/CASE");
        outcomes.add(withBytesEscaped(rename(outcome, root.toString(), "/ROOT")));
      } else if (!line.isEmpty()) {
        lastWords = line;
      }
    }
    if (outcomes.size() < cases.size()) {
      outcomes.add("<ended or hung the editor> " + lastWords);
    }
  }

  /** Also covers the form that a folder takes inside the name of a backup or auto-save file. */
  private static String rename(String text, String folder, String name) {
    return text.replace(folder, name).replace(folder.replace('/', '!'), name.replace('/', '!'));
  }

  private static String withBytesEscaped(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                escaped.append(
                    c >= 0xDC80 && c <= 0xDCFF
                        ? "\\x%02x".formatted(c & 0xFF)
                        : Character.toString(c)));
    return escaped.toString();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
