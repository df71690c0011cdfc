package dev.wick.editor.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A case on which Wick differs from GNU Emacs, named by its file and a part of its form. */
record KnownDifference(String file, String fragment, String reason) {
  static List<KnownDifference> read(Path list) throws IOException {
    return Files.readAllLines(list).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(KnownDifference::parse)
        .toList();
  }

  private static KnownDifference parse(String line) {
    String[] fields = line.split(" \\| ", -1);
    if (fields.length != 3 || fields[2].isBlank()) {
      throw new IllegalArgumentException("Not FILE | PART OF THE FORM | REASON: " + line);
    }
    return new KnownDifference(fields[0], fields[1], fields[2]);
  }

  boolean covers(Path caseFile, Case example) {
    return caseFile.endsWith(file) && example.summary().contains(fragment);
  }
}
