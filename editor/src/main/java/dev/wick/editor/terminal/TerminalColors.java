package dev.wick.editor.terminal;

import dev.wick.editor.screen.ColorDepth;
import java.util.Map;

/** Tells from the environment how many colours to use. */
final class TerminalColors {
  private TerminalColors() {}

  static ColorDepth depth(Map<String, String> environment) {
    String term = environment.getOrDefault("TERM", "");
    String colorTerm = environment.getOrDefault("COLORTERM", "");
    if (!environment.getOrDefault("NO_COLOR", "").isEmpty()
        || term.equals("dumb")
        || term.startsWith("vt")
        || term.endsWith("-mono")) {
      return ColorDepth.NONE;
    }
    if (colorTerm.equals("truecolor") || colorTerm.equals("24bit") || term.endsWith("-direct")) {
      return ColorDepth.TRUE_COLOR;
    }
    return term.contains("256") ? ColorDepth.INDEXED_256 : ColorDepth.ANSI_16;
  }
}
