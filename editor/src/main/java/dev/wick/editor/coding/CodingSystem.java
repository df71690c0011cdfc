package dev.wick.editor.coding;

import org.jspecify.annotations.Nullable;

/** An encoding and a convention for line ends, named as in Emacs: {@code utf-8-dos}. */
public record CodingSystem(Encoding encoding, LineEnds lineEnds) {
  public CodingSystem {
    if (encoding == Encoding.NO_CONVERSION) {
      lineEnds = LineEnds.UNIX;
    }
  }

  /** Returns the coding system called {@code name}, or null if there is none. */
  public static @Nullable CodingSystem named(String name) {
    for (LineEnds ends : LineEnds.values()) {
      String suffix = ends.suffix();
      if (!suffix.isEmpty() && suffix.substring(1).equals(name)) {
        return new CodingSystem(Encoding.UNDECIDED, ends);
      }
      if (name.endsWith(suffix)) {
        Encoding encoding = Encoding.named(name.substring(0, name.length() - suffix.length()));
        if (encoding != null && (suffix.isEmpty() || encoding != Encoding.NO_CONVERSION)) {
          return new CodingSystem(encoding, ends);
        }
      }
    }
    return null;
  }

  /** Returns the name that is not an alias. */
  public String name() {
    return encoding.name() + (encoding == Encoding.NO_CONVERSION ? "" : lineEnds.suffix());
  }
}
