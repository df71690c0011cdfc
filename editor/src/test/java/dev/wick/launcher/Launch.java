package dev.wick.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One run of a launcher, with its streams in files. */
final class Launch {
  /** The launcher of the checkout under test. */
  static final Path LAUNCHER = Path.of(System.getProperty("wick.launcher"));

  record Outcome(int status, String out, String err) {}

  private final ProcessBuilder builder;
  private final Path in;
  private final Path out;
  private final Path err;

  /** Prepares to run {@code launcher} in {@code folder}, which is also its home. */
  Launch(Path launcher, Path folder) throws IOException {
    in = Files.createTempFile(folder, "in", "");
    out = Files.createTempFile(folder, "out", "");
    err = Files.createTempFile(folder, "err", "");
    builder =
        new ProcessBuilder(launcher.toString())
            .directory(folder.toFile())
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    variable("HOME", folder.toString());
    variable("JAVA_HOME", System.getProperty("java.home"));
  }

  Launch variable(String name, String value) {
    builder.environment().put(name, value);
    return this;
  }

  Launch input(String text) throws IOException {
    Files.writeString(in, text);
    return this;
  }

  /** Gives the process a standard input that never sends anything and never ends. */
  Launch silentInput() {
    builder.redirectInput(ProcessBuilder.Redirect.PIPE);
    return this;
  }

  Outcome run(String... arguments) throws IOException, InterruptedException {
    builder.command().addAll(List.of(arguments));
    int status = builder.start().waitFor();
    return new Outcome(status, Files.readString(out), Files.readString(err));
  }
}
