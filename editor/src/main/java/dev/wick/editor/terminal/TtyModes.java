package dev.wick.editor.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wick.editor.screen.Size;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Map;

/** The controlling terminal's modes and size, which Java can reach only through {@code stty}. */
final class TtyModes {
  static final File DEVICE = new File("/dev/tty");

  private static final Size USUAL_SIZE = new Size(80, 24);

  private final String original;

  private TtyModes(String original) {
    this.original = original;
  }

  /** Remembers the present modes. The launcher reads them ten times faster than Java can. */
  static TtyModes save(Map<String, String> environment) throws IOException {
    String given = environment.getOrDefault("WICK_STTY_SAVED", "").trim();
    return new TtyModes(given.isEmpty() ? run("stty", "-g") : given);
  }

  static Size initialSize(Map<String, String> environment) throws IOException {
    String given = environment.getOrDefault("WICK_STTY_SIZE", "").trim();
    return given.isEmpty() ? presentSize() : parseSize(given);
  }

  static Size presentSize() throws IOException {
    return parseSize(run("stty", "size"));
  }

  /** Stops the job that this process belongs to, and returns when the shell resumes it. */
  static void stopJob() throws IOException {
    run("sh", "-c", "kill -TSTP 0");
  }

  /** Makes every byte arrive at once, unchanged and without an echo. */
  void makeRaw() throws IOException {
    run("stty", "raw", "-echo", "-iexten");
  }

  void restore() throws IOException {
    run("stty", original);
  }

  private static Size parseSize(String report) throws IOException {
    int space = report.indexOf(' ');
    try {
      int rows = Integer.parseInt(report.substring(0, Math.max(space, 0)));
      int columns = Integer.parseInt(report.substring(space + 1));
      return rows > 0 && columns > 0 ? new Size(columns, rows) : USUAL_SIZE;
    } catch (NumberFormatException e) {
      throw new IOException("not a terminal size: " + report, e);
    }
  }

  private static String run(String... command) throws IOException {
    return runOn(DEVICE, command);
  }

  /** Returns what a command prints that has {@code device} as its input. */
  static String runOn(File device, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectInput(device).redirectErrorStream(true).start();
    try (InputStream printed = process.getInputStream()) {
      String output = new String(printed.readAllBytes(), UTF_8).trim();
      if (process.waitFor() != 0) {
        throw new IOException(command[0] + " failed: " + output.replace('\n', ' '));
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + command[0]);
    }
  }
}
