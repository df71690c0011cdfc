package dev.wick.editor;

import dev.wick.editor.file.disk.NativeNames;
import dev.wick.editor.input.InputQueue;
import dev.wick.editor.loop.RealTimeline;
import dev.wick.editor.session.Editor;
import dev.wick.editor.session.FrontEnd;
import dev.wick.editor.session.LaunchMode;
import dev.wick.editor.terminal.BatchShutdown;
import dev.wick.editor.terminal.TerminalFrontEnd;
import dev.wick.editor.terminal.TerminalUnavailableException;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.host.BundledLisp;
import dev.wick.lisp.host.Environment;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;

/** Runs one editor on this process's arguments, streams and terminal. */
public final class Main implements Runnable {
  private static final char REPLACEMENT = '\uFFFD';

  private final List<String> arguments;
  private final Environment environment;

  private Main(List<String> arguments, Environment environment) {
    this.arguments = arguments;
    this.environment = environment;
  }

  /** Starts the editor, which ends the process when it is done. */
  public static void main(String[] arguments) {
    try {
      OutputStream out = new FileOutputStream(FileDescriptor.out);
      OutputStream err = new FileOutputStream(FileDescriptor.err);
      Environment environment =
          new Environment(
              System.getenv(), workingDirectory(), InstantSource.system(), System.in, out, err);
      LispThread.start("wick-lisp", new Main(exactArguments(arguments), environment));
      BundledLisp.openJar();
    } catch (IOException e) {
      exit(
          new Editor.Exit(
              Editor.FAILURE,
              "Cannot read the command line or the working folder: " + e.getMessage()));
    }
  }

  @Override
  public void run() {
    exit(LaunchMode.of(arguments) == LaunchMode.BATCH ? runInBatch() : runOnTerminal());
  }

  private Editor.Exit runInBatch() {
    FrontEnd frontEnd = FrontEnd.batch(environment.clock());
    BatchShutdown shutdown = BatchShutdown.watch(frontEnd.input());
    try (shutdown) {
      return runOn(frontEnd);
    }
  }

  private Editor.Exit runOn(FrontEnd frontEnd) {
    Editor editor = new Editor(environment, frontEnd);
    editor.lisp().conditions().reserve().keepFilled();
    editor.loop().whenFirstIdle(new FirstCollection());
    return editor.run(arguments);
  }

  private Editor.Exit runOnTerminal() {
    InputQueue input = new InputQueue();
    try (TerminalFrontEnd terminal = TerminalFrontEnd.open(environment.variables(), input)) {
      FrontEnd frontEnd = new FrontEnd(terminal, input, new RealTimeline(environment.clock()));
      return runOn(frontEnd);
    } catch (TerminalUnavailableException e) {
      return new Editor(environment, FrontEnd.batch(environment.clock()))
          .refuse(arguments, String.valueOf(e.getMessage()));
    }
  }

  private static void exit(Editor.Exit exit) {
    if (exit.problem() != null) {
      System.err.println("wick: " + exit.problem());
    }
    System.exit(exit.status());
  }

  private static Path workingDirectory() throws IOException {
    Path link = Path.of("/proc/self/cwd");
    boolean mangled = System.getProperty("user.dir").indexOf(REPLACEMENT) >= 0;
    return mangled && Files.exists(link) ? link.toRealPath() : Path.of("").toAbsolutePath();
  }

  /** Java replaces bytes that are not UTF-8, which would make an argument name another file. */
  private static List<String> exactArguments(String[] decoded) throws IOException {
    if (String.join("", decoded).indexOf(REPLACEMENT) < 0) {
      return Arrays.asList(decoded);
    }
    Path source = Path.of("/proc/self/cmdline");
    if (!Files.exists(source)) {
      return Arrays.asList(decoded);
    }
    // Each word ends in a NUL, and Java's own options come first.
    List<String> words =
        Arrays.asList(NativeNames.fromBytes(Files.readAllBytes(source)).split("\0", -1));
    return words.subList(words.size() - 1 - decoded.length, words.size() - 1);
  }
}
