package dev.wick.editor.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A form and its recorded outcome, from {@code line} of a case file. */
record Case(int line, String source, String expected) {
  private static final String OUTCOME = ";=> ";

  static List<Case> read(Path file) throws IOException {
    List<String> lines = List.of(Files.readString(file).split("\n", -1));
    List<Case> cases = new ArrayList<>();
    List<String> form = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.startsWith(OUTCOME)) {
        cases.add(new Case(start + 1, String.join("\n", form), line.substring(OUTCOME.length())));
        form.clear();
      } else if (!line.isBlank() && !line.startsWith(";")) {
        if (!Character.isWhitespace(line.charAt(0))) {
          requireOutcome(form, file, start);
          start = index;
        }
        form.add(line);
      }
    }
    requireOutcome(form, file, start);
    return cases;
  }

  private static void requireOutcome(List<String> form, Path file, int start) {
    if (!form.isEmpty()) {
      throw new IllegalArgumentException(file + ":" + (start + 1) + ": the form has no outcome");
    }
  }

  /** Returns the source on one line. */
  String summary() {
    return source.replaceAll("\\s+", " ");
  }
}
