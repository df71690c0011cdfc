package dev.wick.editor.coding;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Converts between the bytes of one character set and the form in which text is stored. */
interface Codec {
  /** What most encodings write for a character that they lack, as in Emacs. */
  char SUBSTITUTE = ' ';

  /**
   * Replaces each of a file's blocks with the characters in it. A byte that stands for no character
   * becomes a raw byte.
   */
  void decode(List<Block> blocks, Survey survey, Runnable checkQuit);

  /** Writes whole stored characters, with a substitute for any that it cannot hold. */
  void encode(Block stored, OutputStream out) throws IOException;

  boolean canEncode(int character);

  /** Tells whether {@link #canEncode} is always true. */
  boolean isUniversal();
}
