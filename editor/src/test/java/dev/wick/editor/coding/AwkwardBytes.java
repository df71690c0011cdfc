package dev.wick.editor.coding;

import java.util.List;

/** What generated files are made of. */
public final class AwkwardBytes {
  /** Line ends, marks, and sound and broken UTF-8, with one character for each byte. */
  public static final List<String> PIECES =
      List.of(
          "a",
          "text ",
          "\r",
          "\n",
          "\r\n",
          "\0",
          "\303\251",
          "\351",
          "\200",
          "\300\200",
          "\357\273\277",
          "\355\240\200",
          "\360\237\225\257",
          "\360\237",
          "\364\220\200\200",
          "\377\376");

  private AwkwardBytes() {}
}
