package dev.wick.architecture.broken.editor;

import com.googlecode.lanterna.TerminalSize;
import com.ibm.icu.util.ULocale;
import dev.wick.architecture.broken.lisp.Upward;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Part of an editor that does everything the rules forbid. It is never run. */
public record Offender(Upward engine, TerminalSize size, ULocale locale) {
  static final List<String> SHARED = new ArrayList<>();
  static int count;

  void scribble(Path file) throws IOException {
    new FileOutputStream(file.toFile()).close();
    FileChannel.open(file, StandardOpenOption.APPEND).close();
    Files.delete(file);
  }

  void quit() {
    System.out.println(System.getenv("HOME") + Instant.now());
    Runtime.getRuntime().halt(1);
  }
}
