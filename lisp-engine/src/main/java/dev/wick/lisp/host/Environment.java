package dev.wick.lisp.host;

import dev.wick.lisp.annotation.Service;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;

/**
 * What an interpreter would otherwise take from its process.
 *
 * @param variables the environment variables, among them HOME, TMPDIR and TZ
 * @param directory the absolute folder that relative file names start from
 * @param clock the source of the current time
 * @param in standard input
 * @param out standard output, which takes UTF-8
 * @param err standard error, which takes UTF-8
 */
@Service
public record Environment(
    Map<String, String> variables,
    Path directory,
    InstantSource clock,
    InputStream in,
    OutputStream out,
    OutputStream err) {

  /** Returns an environment with no variables, no input and nowhere for output to go. */
  public static Environment isolated() {
    return new Environment(
        Map.of(),
        Path.of("/"),
        InstantSource.system(),
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream());
  }
}
