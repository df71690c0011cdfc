package dev.wick.editor.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import com.pty4j.WinSize;
import dev.wick.editor.screen.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;

/** A shell script on a real pseudo-terminal, in which {@code $WICK} is the launcher. */
final class PseudoTerminal implements AutoCloseable {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final PtyProcess shell;
  private final ByteArrayOutputStream received = new ByteArrayOutputStream();
  private Size size = new Size(80, 24);

  PseudoTerminal(Path folder, String script) throws IOException {
    Map<String, String> environment = new HashMap<>();
    environment.put("PATH", Objects.requireNonNull(System.getenv("PATH")));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("WICK", System.getProperty("wick.launcher"));
    environment.put("HOME", folder.toString());
    // Files under the temporary folder get no backups.
    environment.put("TMPDIR", Files.createDirectories(folder.resolve("tmp")).toString());
    environment.put("TERM", "xterm-256color");
    shell =
        new PtyProcessBuilder(new String[] {"/bin/sh", "-c", script})
            .setDirectory(folder.toString())
            .setEnvironment(environment)
            .setInitialColumns(size.columns())
            .setInitialRows(size.rows())
            .start();
    Thread reader = new Thread(this::receive, "pty-reader");
    reader.setDaemon(true);
    reader.start();
  }

  void send(String keys) throws IOException {
    shell.getOutputStream().write(keys.getBytes(UTF_8));
    shell.getOutputStream().flush();
  }

  void resize(Size changed) {
    size = changed;
    shell.setWinSize(new WinSize(changed.columns(), changed.rows()));
  }

  /** Sends SIGTERM to what the script is running. */
  void terminateEditor() {
    ProcessHandle.of(shell.pid()).orElseThrow().children().forEach(ProcessHandle::destroy);
  }

  /** Returns everything that has been sent to the terminal. */
  String output() {
    return received.toString(UTF_8);
  }

  void awaitScreen(String text) throws Exception {
    await(text, () -> screen().contains(text));
  }

  /** Waits for the script to print {@code text}. */
  void awaitOutput(String text) throws Exception {
    await(text, () -> output().contains(text));
  }

  private String screen() {
    String output = output();
    return TerminalModel.play(size, output.substring(Math.max(0, output.lastIndexOf("\033[2J"))))
        .text();
  }

  private void await(String wanted, Callable<Boolean> seen) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!seen.call()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("Never saw " + wanted + " in:\n" + output().replace('\033', '^'));
      }
      Thread.sleep(10);
    }
  }

  private void receive() {
    try {
      shell.getInputStream().transferTo(received);
    } catch (IOException e) {
      received.writeBytes(("Cannot read the terminal: " + e).getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    ProcessHandle.of(shell.pid())
        .ifPresent(own -> own.descendants().forEach(ProcessHandle::destroyForcibly));
    shell.destroyForcibly();
  }
}
